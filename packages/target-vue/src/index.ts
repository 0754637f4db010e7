export type { VueOptions } from './attrs'
export { useSharedState } from './shared-state'
export type { VueComponent, VuePropsOf, VueSlotsOf } from './types'
export { toVueComponent, VueWrapper, VueWrapper as default } from './wrapper'
