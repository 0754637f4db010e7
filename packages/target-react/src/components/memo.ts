import { memo } from 'react'
import type { Props } from 'vdtree/target'
import { toRoot, type Root } from './root'

/** As `toRoot`, for a `memo` component. It adds React's `memo` if no prop needs converting. */
export function toMemoRoot(...args: Parameters<typeof toRoot>): Root {
  const [{ equal, defaultProps }, , useProps] = args
  if (!equal || defaultProps || (useProps && !useProps.names)) return toRoot(...args)
  const isAsDeclared = (props: Props): boolean => {
    if (useProps) for (const name in props) if (!useProps.names!.includes(name)) return false
    return true
  }
  const areEqual = (a: Props, b: Props): boolean =>
    isAsDeclared(b) && isAsDeclared(a) && equal(a, b)
  return memo(toRoot(...args), areEqual as never) as never
}
