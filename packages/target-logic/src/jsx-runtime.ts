// Core's nodes, with the types of logic.

import { Fragment as CoreFragment } from 'vdtree'
import type { Step } from './types'

export { jsx, jsxs } from 'vdtree/jsx-runtime'
export type { JSX } from './types'

/** Gives its children's results as an array, and catches all that they export. */
export const Fragment = CoreFragment as unknown as (props: { children?: Step }) => unknown[]
