export { useSharedState } from './shared-state'
export {
  fromReact,
  ReactWrapper,
  ReactWrapper as default,
  toReactComponent,
  toReactElement,
} from './wrapper'
export type { ReactPropsOf, ReactWrapperProps } from './wrapper'
