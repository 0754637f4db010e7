import { createMemo } from 'solid-js'
import { raw } from 'vdtree'
import { GUEST_MARK, lendToHtml, marked, Outlet, printLender } from 'vdtree-embedding'
import { printTree, TREE_MARK, type GuestHost } from 'vdtree-embedding'
import { printRoot } from 'vdtree-ssr/embed'
import { currentInstance, type AnyNode } from 'vdtree/target'
import { adoptIf } from './contents'
import { keysOf, ROOT_MARK, type PlaceOptions, type Source } from './place'
import { isNotReady, isTwo, provide, withKeys } from './version'

/** HTML as Solid's server has it. With holes that it is waiting for, `t` has the parts around them. */
interface Printed {
  t: string | string[]
}

const MADE = /* @__PURE__ */ Symbol.for('solid.ssrNode')

/** Solid 1 does not mark its own, and so takes any data of this shape for markup. */
export const isMade = (value: object): boolean =>
  isTwo() ? (value as { $?: symbol }).$ === MADE : typeof (value as Printed).t === 'string'

const adopt = (child: unknown): AnyNode | undefined => adoptIf(child, isMade)

const asPrinted = (t: string): Printed => ({ t, $: MADE }) as Printed

/** Resolved content, with the props of `AsChild` on its first element. */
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

/** Whether some HTML is one element. Markup inside a script can give a false negative. */
function isOneElement(html: string): boolean {
  const name = /^<([\w-]+)/.exec(html)?.[1]
  if (!name || !html.endsWith(`</${name}>`))
    return !!name && html.lastIndexOf('<') === 0 && /^<[^>]*>$/.test(html)
  let depth = 0
  for (const { 1: slash, index } of html.matchAll(new RegExp(`<(/?)${name}[\\s>]`, 'g')))
    if (!(depth += slash ? -1 : 1)) return index + name.length + 3 === html.length
  return false
}

function print({ id, child, outlet, contents }: PlaceOptions): unknown {
  const guests = new Map<string, () => unknown>()
  /** Content with no arguments is made once, though the tree may be printed again. */
  const made = new Map<Source, string>()
  const used = new Set<string>()

  function make(source: Source, args: unknown[], lender: string): string {
    const [mark, inside] = [`${id}g${guests.size}`, new Outlet()]
    inside.show(currentInstance())
    guests.set(mark, () => undefined)
    const content = throwingThrough(
      (work) => withKeys(keysOf(mark), () => provide(inside, work)),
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
      known && !args.length && !used.has(known) ? known : make(source, args, printLender(lent))
    used.add(mark)
    return raw(marked(GUEST_MARK, mark, `<!--?${mark}?-->`))
  }

  const notes = contents?.empty ?? new Set()
  const html = printTree(
    () => (used.clear(), child()),
    { id, adopt, showGuest },
    outlet?.scope,
    notes,
  )
  const isOne = isOneElement(html)
  const attribute = ` ${ROOT_MARK}="${[TREE_MARK + id, ...notes].join(' ')}"`
  // Solid prints the guests itself, and so escapes their text and waits for their data.
  const parts = (
    isOne ? html.replace(/^<[\w-]+/, (tag) => tag + attribute) : marked(TREE_MARK, id, html, notes)
  )
    .split(new RegExp(`<!--\\?(${id}g\\d+)\\?-->`))
    .map((part, index) => (index % 2 ? guests.get(part)! : asPrinted(part)))
  if (!isOne || isTwo()) return parts
  // In one piece, so that `children()` counts one.
  const htmlOf = (item: unknown): string => {
    if (typeof item === 'function') return htmlOf(item())
    if (Array.isArray(item)) return item.map(htmlOf).join('')
    return Object(item) === item ? `${(item as Printed).t}` : printRoot(item, { id })
  }
  return asPrinted(htmlOf(parts))
}

export function createPlace(options: PlaceOptions): unknown {
  // Solid 2 runs a memo again once the props that it has read are ready.
  return withKeys(keysOf(options.id, 'p'), () =>
    isTwo() ? createMemo(() => print(options)) : print(options),
  )
}
