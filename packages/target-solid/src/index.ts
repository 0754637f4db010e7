export { SolidWrapper as default, SolidWrapper, toSolidComponent } from './component'
export type { SolidPropsOf, SolidWrapperProps } from './types'
