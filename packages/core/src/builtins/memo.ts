import { shallowEqual, type ComponentTag, type Props } from '../node/node'
import type { AnyComponent, Child, PropsOf } from '../node/types'

/**
 * A component that does not render for props equal to its last ones. State and context still get
 * through. By default props are compared one by one with `Object.is`.
 */
export function memo<C extends AnyComponent>(
  component: C,
  equal?: (previous: PropsOf<C>, next: PropsOf<C>) => boolean,
): C extends (props: never, children: never) => unknown ? C : (props: PropsOf<C>) => Child
export function memo(
  component: AnyComponent,
  equal: (previous: Props, next: Props) => boolean = shallowEqual,
): ComponentTag {
  const tag = component as ComponentTag
  const memoized: ComponentTag = (props, children) =>
    tag.renderClass ? tag.renderClass(props, children) : tag(props, children)
  memoized.equal = equal
  memoized.displayName = tag.displayName ?? (tag.name || 'Anonymous')
  memoized.defaultProps = tag.defaultProps
  // Set apart from the bare view, which is another component.
  memoized.source = tag.source && `memo(${tag.source})`
  return memoized
}
