// The names that the compiler and the hosts must agree on.

export { canonical } from '../../packages/core/src/html/spelling'

const capital = (name: string): string => name[0]!.toUpperCase() + name.slice(1)

/** The callback that hears of writes to a bound prop: `onValueChange` for `value`. */
export function callbackOf(prop: string): string {
  return `on${capital(prop)}Change`
}

/** The prop that only starts a bound one: `defaultValue` for `value`. */
export function defaultOf(prop: string): string {
  return `default${capital(prop)}`
}

/** Turns `initialCount` into `initial-count`. */
export function dashed(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()
}

/** Turns `stroke-width` into `strokeWidth`, and `xlink:href` into `xlinkHref`. */
export function camelCase(name: string): string {
  return name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase())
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
