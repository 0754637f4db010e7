import { useState } from 'vdtree'

/** A function that hands an error from outside a render to the nearest `ErrorBoundary`, or to the host. */
export function useReport(): (error: unknown) => void {
  const [failure, setFailure] = useState<{ error: unknown }>()
  if (failure) throw failure.error
  return (error) => setFailure({ error })
}
