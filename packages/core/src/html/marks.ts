// The comments by which a server tells `hydrate` about the parts of a tree that were not synchronous.
// A range runs from `<!--mark-->` to `<!--/mark-->`. A stream adds an id to the last two.

/** Around the result of an async component. */
export const ASYNC_MARK = 'vd'
/** Around the fallback of a `Suspense`. */
export const FALLBACK_MARK = 'vd?'
/** Around the content of an `ErrorBoundary` that a later part of a stream may replace. */
export const GUARD_MARK = 'vd!'
