// The names that the compiler and the hosts must agree on.

import { remember } from 'vdtree/target'

/** Keeps the names that it makes, since a new string is slow as a key. */
function around(before: string, after = ''): (prop: string) => string {
  const known = new Map<string, string>()
  return (prop) =>
    known.get(prop) ??
    remember(known, prop, before + prop[0]!.toUpperCase() + prop.slice(1) + after)
}

/** The callback that hears of writes to a bound prop: `onValueChange` for `value`. */
export const callbackOf = /* @__PURE__ */ around('on', 'Change')

/** The prop that only starts a bound one: `defaultValue` for `value`. */
export const defaultOf = /* @__PURE__ */ around('default')

/** Turns `initialCount` into `initial-count`. */
export function dashed(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()
}

/** The event that a callback prop dispatches: `onValueChange` gives `value-change`. */
export function eventOf(callback: string): string {
  return dashed(callback.replace(/^on(?=.)/, ''))
}

/** Whether a custom element may have this name. */
export function isTagName(name: unknown): boolean {
  return typeof name === 'string' && /^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(name)
}

/** What a bound prop of each type holds until it is given a value: a binding always has one. */
export const EMPTY: Readonly<Record<string, unknown>> = { String: '', Number: 0, Boolean: false }
