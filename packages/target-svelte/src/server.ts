import { getAllContexts } from 'svelte'
import { render } from 'svelte/server'
import { raw } from 'vdtree'
import { currentInstance } from 'vdtree/target'
import { Late, type Output, type Renderer } from './late.js'
import { OUTLET, type PlaceOptions, type TreeView } from './place.js'
import { GUEST_MARK, lendToHtml, marked, Outlet, printLender } from './shared.js'
import { printTree, TREE_MARK, type GuestHost } from './shared.js'
import Slot from './Slot.svelte'
import { adoptSnippet, type AnySnippet } from './snippets.js'

export function createPlace({ id, read, notes }: PlaceOptions): TreeView {
  const context = getAllContexts()
  let late: Late
  const showGuest: GuestHost<AnySnippet>['showGuest'] = (snippet, args, lent) => {
    const instance = currentInstance()
    const [lender, idPrefix, outlet] = [printLender(lent), instance.id(), new Outlet()]
    outlet.show(instance)
    const content = (renderer: unknown): void => snippet(renderer, ...args)
    const print = (content: unknown): Output =>
      render(Slot, { props: { content: content as never, outlet }, context, idPrefix })
    const finish = ({ head, body }: Output): Output => {
      if (snippet.onPlain && !head && body === print(() => {}).body) snippet.onPlain()
      // `render` puts comments around an app, and not as many in each version.
      const edge = render(() => ({})).body.length / 2
      const html = lendToHtml(body.slice(edge, -edge), lender)
      return { head, body: marked(GUEST_MARK, idPrefix, html) }
    }
    // At once if it can be, so that an `ErrorBoundary` catches its errors.
    try {
      return raw(late.take(finish(print(content))))
    } catch (error) {
      if (!/await_invalid/.test((error as Error | undefined)?.message ?? '')) throw error
    }
    return raw(late.later(Promise.resolve(print(content)).then(finish)))
  }
  function tree(renderer: Renderer): void {
    const { scope } = context.get(OUTLET) ?? {}
    const child = (): unknown => ((late = new Late(id)), read())
    const html = printTree(child, { id, adopt: adoptSnippet, showGuest }, scope, notes)
    late.push(renderer, marked(TREE_MARK, id, html, notes))
  }
  return { tree: tree as never, later: () => [] }
}
