import { useImperativeHandle } from 'react'

function ignore(): void {}

/**
 * A layout effect. `useLayoutEffect` warns on React 18's server; this hook runs at the same moment
 * and does not. `onCleanup` gets `null` where a cleanup would run, and must keep its identity.
 */
export function useCommit(
  effect: () => void,
  dependencies?: unknown[],
  onCleanup: (handle: unknown) => void = ignore,
): void {
  useImperativeHandle(onCleanup, () => (effect(), true), dependencies)
}
