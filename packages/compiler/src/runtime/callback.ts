/** The callback that hears of writes to a bound prop: `onValueChange` for `value`. */
export function callbackOf(prop: string): string {
  return `on${prop[0]!.toUpperCase()}${prop.slice(1)}Change`
}
