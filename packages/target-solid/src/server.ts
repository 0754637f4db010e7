import { createMemo, onCleanup } from 'solid-js'
import { raw } from 'vdtree'
import { GUEST_MARK, lendToHtml, printLender, type GuestHost } from 'vdtree-border'
import { printRoot } from 'vdtree-ssr/embed'
import { currentInstance, type AnyNode } from 'vdtree/target'
import { adoptIf } from './contents'
import { keysOf, TREE_MARK, type PlaceOptions, type Source } from './place'
import { createKeyedRoot, isNotReady, isTwo, provide } from './version'

/** HTML as Solid's server has it. With holes that it is waiting for, `t` has the parts around them. */
interface Printed {
  t: string | string[]
}

export const isMade = (value: object): boolean => 't' in value

const adopt = (child: unknown): AnyNode | undefined => adoptIf(child, isMade)

const asPrinted = (t: string): Printed => ({ t, $: Symbol.for('solid.ssrNode') }) as Printed

/** Resolved content, with a loan on its first element. */
function lend(content: unknown, lender: string): unknown[] {
  const items = [content].flat(Infinity)
  const index = items.findIndex((item) =>
    /^(<!--.*?-->)*<\w/.test(`${(item as Printed | undefined)?.t}`),
  )
  if (index < 0) return items
  const first = items[index] as Printed
  const t =
    typeof first.t === 'string'
      ? lendToHtml(first.t, lender)
      : first.t.with(0, lendToHtml(first.t[0]!, lender))
  return items.with(index, { ...first, t })
}

/** Runs `work` inside one of Solid 1's scopes, which would take its error past the boundaries of the trees around. */
function throwingThrough<T, R>(enter: (work: () => T | undefined) => R, work: () => T): R {
  if (isTwo()) return enter(work)
  let failure: { error: unknown } | undefined
  const result = enter(() => {
    try {
      return work()
    } catch (error) {
      failure = { error }
      return undefined
    }
  })
  if (failure) throw failure.error
  return result
}

/** It ends with the request, or when a `Suspense` runs its children again. */
function createOwnedRoot<T>(id: string, work: () => T): T {
  const [result, dispose] = createKeyedRoot(id, (dispose) => [work(), dispose] as const)
  if (!isTwo()) onCleanup(dispose)
  return result
}

function print({ id, child, scope, contents }: PlaceOptions): unknown[] {
  const guests = new Map<string, unknown>()
  /** Content with no arguments is made once, though the tree may be printed again. */
  const made = new Map<Source, string>()
  const used = new Set<string>()

  function make(source: Source, args: unknown[], lender: string): string {
    const instance = currentInstance()
    const { scope } = instance
    const mark = `v${id}g${guests.size}`
    guests.set(mark, undefined)
    const content = throwingThrough(
      (work) => createOwnedRoot(keysOf(mark), () => provide(() => scope, work)),
      () => source(args),
    )
    try {
      content()
    } catch (error) {
      if (!isNotReady(error)) throw error
    }
    guests.set(mark, lender ? () => lend(content(), lender) : content)
    if (!args.length) made.set(source, mark)
    return mark
  }

  const showGuest: GuestHost<Source>['showGuest'] = (source, args, lent) => {
    const known = made.get(source)
    const mark =
      known && !args.length && !used.has(known)
        ? known
        : make(source, args, printLender(lent, printRoot))
    used.add(mark)
    return raw(`<!--${GUEST_MARK}${mark}--><!--?${mark}?--><!--/${GUEST_MARK}${mark}-->`)
  }

  let [html, emptied] = ['', -1]
  while (emptied < (contents?.empty.size ?? 0)) {
    emptied = contents?.empty.size ?? 0
    used.clear()
    html = printRoot(
      child(),
      { id: `v${id}`, isEmbedded: true, adopt, showGuest } as never,
      scope(),
    )
  }
  const opening = [TREE_MARK + id, ...(contents?.empty ?? [])].join(' ')
  // Solid prints the guests itself, and so escapes their text and waits for their data.
  return `<!--${opening}-->${html}<!--/${TREE_MARK}${id}-->`
    .split(new RegExp(`<!--\\?(v${id}g\\d+)\\?-->`))
    .map((part, index) => (index % 2 ? guests.get(part) : asPrinted(part)))
}

export function createPlace(options: PlaceOptions): unknown {
  // Solid 2 runs a memo again once the props that it has read are ready.
  return throwingThrough(
    (work) => createOwnedRoot(`${options.id}p`, work),
    () => (isTwo() ? createMemo(() => print(options)) : print(options)),
  )
}
