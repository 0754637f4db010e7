/** Set by the first `Activity` that renders, so that other bundles lack its code. */
export const optional: {
  /** Called by each of React's components and elements. Puts it to sleep and returns true if it is hidden. */
  sleepIfHidden?(): boolean
} = {}
