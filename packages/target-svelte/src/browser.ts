import { on } from 'svelte/events'
import { unhidden, type Scope } from 'vdtree/target'
import { hydrateBetween, mountBefore, type Embedded, type HostOptions } from 'vdtree-dom/embed'
import type { Place, PlaceOptions } from './place.js'
import type { GuestHost } from './shared.js'
import { useSnippet } from './snippet-view.js'
import { adoptSnippet, type AnySnippet } from './snippets.js'
import { track } from './track.svelte.js'

/** The comments around the server's nodes, and the empty comments between them. */
function findServerRange(
  mark: ChildNode,
  id: string,
): { range: [ChildNode, ChildNode]; empty: Comment[] } | undefined {
  let start: ChildNode | undefined
  const empty: Comment[] = []
  for (let node = mark.nextSibling; node; node = unhidden(node).nextSibling) {
    if (node.nodeType !== 8) continue
    if (node.nodeValue === id) start = node
    else if (start && node.nodeValue === `/${id}`) return { range: [start, node], empty }
    else if (start && !node.nodeValue) empty.push(node as Comment)
  }
  return undefined
}

export function createPlace({ id, context, onError }: PlaceOptions): Place {
  const options: HostOptions & GuestHost<AnySnippet> = {
    onError,
    track,
    // Svelte's `on` first runs the handlers that Svelte has delegated from the elements further in.
    // It cannot work on a form whose fields hide the members that it needs.
    listen: (element, ...rest) =>
      typeof element.addEventListener === 'function'
        ? on(element, ...rest)
        : unhidden(element).addEventListener(...rest),
    adopt: adoptSnippet,
    showGuest: (snippet, args, lent) => useSnippet(snippet, args, lent, context),
  }
  let isHydrating = true
  let mark: ChildNode
  let server: ReturnType<typeof findServerRange>
  let root: Embedded | undefined
  let shown: [child: unknown, scope: Scope | undefined] | undefined

  function start(child: unknown, scope: Scope | undefined): Embedded {
    if (!server) return mountBefore(child, mark, options, scope)
    for (const comment of server.empty) comment.data = ''
    return hydrateBetween(child, server.range, { ...options, id }, scope)
  }

  return {
    markHtml() {
      isHydrating = false
      // Svelte insists on an element here.
      return '<template></template>'
    },
    markAt(element) {
      mark = element
      // An element would count in `:last-child` while the first layout effects run.
      if (!isHydrating) element.replaceWith((mark = document.createTextNode('')))
      server = isHydrating ? findServerRange(mark, id) : undefined
      // `{@html}` claims nodes up to the first empty comment, and a snippet of ours may contain some.
      for (const comment of server?.empty ?? []) comment.data = ' '
    },
    // While hydrating, any value but an empty one makes Svelte pass over the server's nodes.
    html: () => (isHydrating ? ' ' : ''),
    show(child, scope) {
      if (shown && shown[0] === child && shown[1] === scope) return
      shown = [child, scope]
      if (root) return root.update(child, scope)
      root = start(child, scope)
      mark.remove()
    },
    destroy: () => root?.unmount(),
  }
}
