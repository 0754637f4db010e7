/** Turns `initialCount` into `initial-count`. */
export function dashed(name: string): string {
  return name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()
}

/** The event that a callback prop dispatches: `onValueChange` gives `value-change`. */
export function eventOf(callback: string): string {
  return dashed(callback.replace(/^on(?=.)/, ''))
}

/** The prop that a slot fills: `children`, or `emptyState` for `empty-state`. */
export function propOfSlot(name: string): string {
  return name ? name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase()) : 'children'
}

/** The server's mark on an element. Its value starts the ids in the shadow root. */
export const SERVER_MARK = 'data-vdtree'
