export type { VueOptions } from './border'
export { useSharedState } from './shared-state'
export type { VueComponent, VuePropsOf, VueSlotsOf } from './types'
export { toVueComponent, VueWrapper, VueWrapper as default } from './wrapper'
