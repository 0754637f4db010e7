import { rendering } from '../render/current'
import { setRef } from '../dom/ref'
import { remember } from '../html/cache'
import { classText } from '../html/class'
import type { ListenerOptions } from '../html/events'
import { canonical } from '../html/spelling'
import { styleText } from '../html/style'
import type { EventProps } from '../jsx/events'
import { HABIT } from '../keys'
import type { Ref } from '../node/types'

type Handler = { (this: unknown, ...args: unknown[]): unknown; [HABIT]?: Handler }
type Given = Handler | [Handler, ListenerOptions?]

const joined = new WeakMap<object, WeakMap<object, unknown>>()

/** The same result for the same pair, so that a ref is not set again and `memo` sees no change. */
function joinOnce<T extends object>(a: T, b: T, join: (a: T, b: T) => unknown): unknown {
  const results = joined.get(a) ?? joined.set(a, new WeakMap()).get(a)!
  return results.get(b) ?? results.set(b, join(a, b)).get(b)
}

function joinRefs(a: object, b: object): unknown {
  return (value: unknown) => {
    const cleanups = [setRef(a, value), setRef(b, value)]
    return () => cleanups.forEach((cleanup) => cleanup!())
  }
}

const spent = new WeakMap<object, Set<string>>()

/** A handler that implements `once` itself, since it is about to share a listener with another. */
function handlerOf(given: Given, place: string): Handler {
  if (!Array.isArray(given)) return given
  const [handler, options] = given
  if (!options?.once) return handler
  return function (event) {
    const { currentTarget, type } = event as Event
    const used = spent.get(currentTarget!) ?? new Set()
    spent.set(currentTarget!, used)
    return used.size === used.add(place + type).size ? undefined : handler.call(this, event)
  }
}

function callBoth(a: Handler | undefined, b: Handler | undefined): Handler | undefined {
  if (!a || !b) return a ?? b
  const both: Handler = function (...args) {
    const first = a.apply(this, args)
    return b.apply(this, args) ?? first
  }
  both[HABIT] = callBoth(a[HABIT], b[HABIT])
  return both
}

function joinHandlers(a: Given, b: Given): unknown {
  const both = callBoth(handlerOf(a, 'own'), handlerOf(b, 'given'))
  const isPassive = [a, b].every((given) => Array.isArray(given) && given[1]?.passive)
  return isPassive ? [both, { passive: true }] : both
}

function joinStyles(a: unknown, b: unknown): unknown {
  if (typeof a !== 'object' || typeof b !== 'object')
    return [a, b].map((style) => styleText(style, rendering!).replace(/;?\s*$/, ';')).join('')
  const style: Record<string, unknown> = { ...a }
  for (const [name, value] of Object.entries(b!)) {
    if (value === undefined) continue
    // Last, so that it also wins over a shorthand or another spelling.
    delete style[name]
    style[name] = value
  }
  return style
}

function isHandler(value: unknown): value is Given {
  return typeof (Array.isArray(value) ? value[0] : value) === 'function'
}

function join(name: string, a: unknown, b: unknown): unknown {
  const isJoined = /^(class|style|ref)$/.test(name) || (name.startsWith('on') && isHandler(a))
  if (!isJoined) return b === undefined ? a : b
  if (!a || !b || a === b) return b || a
  if (name === 'class') return classText([a, b])
  if (name === 'style') return joinStyles(a, b)
  if (name === 'ref') return joinOnce(a as object, b as object, joinRefs)
  return isHandler(b) ? joinOnce(a as Given, b, joinHandlers) : b
}

const names = /* @__PURE__ */ new Map<string, string>()

/** `stroke-width` is `strokeWidth`, but an event's name keeps its dashes. */
const nameOf = (prop: string): string =>
  names.get(prop) ??
  remember(
    names,
    prop,
    canonical(/^(on|data-|aria-)/.test(prop) ? prop : prop.replace(/[-:]/g, '')),
  )

type TargetOf<P> = P extends { ref?: Ref<infer E extends Element> | null } ? E : HTMLElement

/**
 * A component's own props with those that it was given. Classes and styles are joined, both handlers
 * are called and both refs set, whatever their spelling. For any other prop the given value wins.
 *
 * @example
 * <button {...mergeProps({ class: 'chip', onclick: toggle }, rest)} />
 */
export function mergeProps<const Own extends object, Given extends object>(
  own: Own & NoInfer<EventProps<TargetOf<Given>>>,
  given: Given,
): Omit<Given, keyof Own> & Own
export function mergeProps(own: object, given: object): object {
  const merged: Record<PropertyKey, unknown> = {}
  const [seen, spellings]: [string[], string[]] = [[], []]
  for (const props of [own, given] as Record<PropertyKey, unknown>[]) {
    for (let prop in props) {
      if (prop === '__proto__') continue
      const value = props[prop]
      // A capturing handler is a separate listener, and is not merged with a bubbling one.
      if (Array.isArray(value) && value[1]?.capture && /^on./.test(prop))
        prop = prop.replace(/(?<!Capture)$/, 'Capture')
      const name = nameOf(prop)
      const at = seen.indexOf(name)
      const first = at >= 0 && spellings[at]
      if (first) merged[first] = join(name, merged[first], value)
      else {
        seen.push(name)
        spellings.push(prop)
        merged[prop] = value
      }
    }
  }
  for (const props of [own, given] as Record<symbol, unknown>[])
    for (const symbol of Object.getOwnPropertySymbols(props ?? {})) merged[symbol] = props[symbol]
  return merged
}
