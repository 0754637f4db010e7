export type * from './common'
export type { Child } from 'vdtree'
