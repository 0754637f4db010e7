import { sharedConfig, type Owner } from 'solid-js'
import { arrange, between, type Guest, type Showing } from 'vdtree-embedding'
import { isEmpty } from './contents'
import { hearPortals } from './events'
import { optional } from './optional'
import { keysOf, type Source } from './place'
import { twinOf, type Roots } from './roots'
import { createRootIn, follow, isNotReady, provide, withKeys } from './version'

/** Shows Solid's own content in a tree, with Solid's contexts and vdtree's. */
export function showGuest(
  source: Source,
  { instance, outlet, range, args, printedAs }: Showing,
  owner: Owner | null,
  roots: Roots,
  given: () => unknown,
): Guest {
  let isClaimed = !!printedAs
  let isGiven = range[0].parentNode === roots.fragment
  let [items, texts, placed]: [unknown[], Text[], ChildNode[]] = [[], [], []]
  hearPortals()

  function fill(): void {
    // What a server has printed may still be a stream's placeholder, which is Solid's to replace.
    if (isClaimed) return void (isClaimed = false)
    // A lazy part that is being hydrated gives nothing until its code is there.
    const isNew = (item: unknown): boolean => (item as Node | null)?.isConnected === false
    if (printedAs && sharedConfig.context && !items.some(isNew)) return
    const spare = texts
    texts = []
    const nodes = items.flatMap((item): ChildNode | [] => {
      // At the top level the range keeps only what `AsChild` needs to find the element.
      if (typeof item === 'object' && item)
        return isGiven ? twinOf(item as Node) : (item as ChildNode)
      if (isGiven || isEmpty(item)) return []
      const text = spare[texts.length] ?? new Text()
      if (text.data !== `${item}`) text.data = `${item}`
      texts.push(text)
      return text
    })
    const wanted = new Set(nodes)
    // A component may have moved some out of the range, as one that sorts its children does.
    for (const node of placed)
      if (!isGiven && node.parentNode === range[1].parentNode && !wanted.has(node)) node.remove()
    placed = nodes
    if (range[1].parentNode) arrange(nodes, between(range), range[1])
  }

  return createRootIn(owner, (remove) =>
    withKeys(printedAs && keysOf(printedAs), () => {
      const followed = args.length ? optional.follow?.(args, given) : undefined
      const content = provide(outlet, () => {
        try {
          return source(followed?.read() ?? args)
        } catch (error) {
          if (isNotReady(error)) throw error
          return instance.report(error)
        }
      })
      follow(content, (value) => ((items = [value].flat(Infinity)), fill()))
      const nodes = (): unknown[] =>
        [content()].flat(Infinity).filter((item) => Object(item) === item)
      // Behind a `Suspense` it may have started elsewhere.
      const give = (withoutText?: boolean): (() => unknown) => (
        isGiven || ((isGiven = true), fill()),
        withoutText ? nodes : content
      )
      roots.contents.set(range[0], { end: range[1], give })
      return { remove, update: (args) => followed?.write(args) } satisfies Guest
    }),
  )
}
