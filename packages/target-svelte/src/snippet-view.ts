import { hydrate, mount, unmount, untrack } from 'svelte'
import { useLayoutEffect, useMemo } from 'vdtree'
import { currentInstance, TreeNode, useAttachEffect, useScope, type Props } from 'vdtree/target'
import type { ClaimNodes } from 'vdtree-dom/embed'
import { optional } from './optional.js'
import { Outer, OUTER } from './outer.svelte.js'
import { firstElement, LENT } from './shared.js'
import Slot from './Slot.svelte'
import type { AnySnippet } from './snippets.js'

/** The end of the Svelte block that starts at `first`. */
function blockEnd(first: ChildNode | null): ChildNode | undefined {
  if (first?.nodeType !== 8 || first.nodeValue !== '[') return undefined
  let depth = 0
  for (let node: ChildNode | null = first; node; node = node.nextSibling) {
    if (node.nodeType !== 8) continue
    if (node.nodeValue![0] === '[') depth++
    else if (node.nodeValue === ']' && !--depth) return node
  }
  return undefined
}

/** Svelte hydrates the first block in a parent, so the ones ahead of ours are disguised meanwhile. */
function asFirstBlock<T>(first: ChildNode, work: () => T): T {
  const earlier: ChildNode[] = []
  for (let node = first.previousSibling; node; node = node.previousSibling) {
    if (node.nodeType === 8 && node.nodeValue === '[') earlier.push(node)
  }
  for (const comment of earlier) comment.nodeValue = ' '
  try {
    return work()
  } finally {
    for (const comment of earlier) comment.nodeValue = '['
  }
}

/** Shows a snippet as a Svelte root of its own, with Svelte's contexts and vdtree's. */
export function useSnippet(
  snippet: AnySnippet,
  args: unknown[],
  lent: Props,
  hostContext: Map<unknown, unknown>,
): unknown {
  const instance = currentInstance()
  const scope = useScope()
  const view = useMemo(() => {
    const found: { anchor: Text; outer: Outer; claimed?: ChildNode; start?: ChildNode | null } = {
      anchor: document.createTextNode(''),
      outer: new Outer(scope, args),
    }
    const claim: ClaimNodes = (first) => {
      const last = blockEnd(first)
      if (last) found.claimed = first!
      return last
    }
    return {
      found,
      useLoan: optional.useLoan,
      node: new TreeNode('host', found.anchor, { claim }, undefined, undefined),
    }
  }, [])

  useAttachEffect(() => {
    const { anchor, outer, claimed } = view.found
    const options = {
      props: { snippet, outer, onerror: (error: unknown) => instance.report(error) },
      context: new Map(hostContext).set(OUTER, outer),
      intro: false,
    }
    // The renderer keeps a mark of its own ahead of a host's nodes.
    view.found.start = (claimed ?? anchor).previousSibling
    const borrower =
      claimed && Object.keys(lent).length && firstElement([claimed, blockEnd(claimed)!])
    if (borrower) Object.assign(borrower, { [LENT]: true })
    const starting: (() => void)[] = (outer.starting = [])
    const root = untrack(() =>
      claimed
        ? asFirstBlock(claimed, () =>
            hydrate(Slot, { ...options, target: claimed.parentNode as Element, recover: false }),
          )
        : mount(Slot, { ...options, target: anchor.parentNode as Element, anchor }),
    )
    outer.starting = undefined
    for (const show of starting) instance.attempt(() => untrack(show))
    return () => void unmount(root)
  }, [])
  // A feature may arrive later, with another component, and a component's hooks must not change.
  view.useLoan?.(lent, () => {
    const { anchor, claimed, start } = view.found
    return [start!.parentNode, firstElement([start!, (claimed && blockEnd(claimed)) ?? anchor])]
  })
  useLayoutEffect(() => {
    const { outer } = view.found
    untrack(() => Object.assign(outer, { scope }, args.length > 0 && { args }))
  })
  return view.node
}
