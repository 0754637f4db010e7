import { runWithOwner, type Owner } from 'solid-js'
import type { Guest, Showing } from 'vdtree-border'
import { isEmpty } from './contents'
import { hearPortals } from './events'
import type { Group } from './group'
import { optional } from './optional'
import { keysOf, type Source } from './place'
import { createKeyedRoot, createTrigger, follow, isNotReady, provide } from './version'

/** Shows Solid's own content in a range of a tree, with Solid's contexts and vdtree's. */
export function showGuest(
  source: Source,
  { instance, range, args, printedAs }: Showing,
  owner: Owner | null,
  group: Group,
  given: () => unknown,
): Guest {
  let { scope } = instance
  let isClaimed = !!printedAs
  let texts: Text[] = []
  hearPortals()
  group.fill(range)

  function fill(value: unknown): void {
    // What a server has printed may still be a stream's placeholder, which is Solid's to replace.
    if (isClaimed) return void (isClaimed = false)
    const spare = texts
    texts = []
    const nodes = [value].flat(Infinity).flatMap((item): ChildNode | [] => {
      if (typeof item === 'object' && item) return item as ChildNode
      if (isEmpty(item)) return []
      const text = spare[texts.length] ?? new Text()
      if (text.data !== `${item}`) text.data = `${item}`
      texts.push(text)
      return text
    })
    group.fill(range, nodes)
  }

  return runWithOwner(owner, () =>
    createKeyedRoot(printedAs && keysOf(printedAs), (remove) => {
      const rescoped = createTrigger()
      const followed = args.length ? optional.follow?.(args, given) : undefined
      const content = provide(
        () => (rescoped.read(), scope),
        () => {
          try {
            return source(followed?.read() ?? args)
          } catch (error) {
            if (isNotReady(error)) throw error
            return instance.report(error)
          }
        },
      )
      follow(content, fill)
      return {
        remove,
        update(args, next) {
          followed?.write(args)
          if (next === scope) return
          scope = next
          rescoped.pull()
        },
      } satisfies Guest
    }),
  )!
}
