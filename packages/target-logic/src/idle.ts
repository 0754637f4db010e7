/** Resolves at the browser's next idle moment, or elsewhere once other waiting work has had its turn. */
export function idle(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof requestIdleCallback === 'function') requestIdleCallback(() => resolve())
    else setTimeout(resolve)
  })
}
