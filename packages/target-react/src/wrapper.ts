import {
  forwardRef,
  type ComponentType,
  type ForwardedRef,
  type ForwardRefExoticComponent,
  type ReactElement,
  type ReactNode,
} from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Child, PropsOf, Tree, VNode } from 'vdtree'
import { installBinding, learning } from 'vdtree-border'
import {
  describe,
  fail,
  isNode,
  rootChild,
  rootNode,
  type AnyComponent,
  type ComponentTag,
} from 'vdtree/target'
import { AS_WRITTEN, standIn } from './components/foreign'
import { installHabits } from './components/habits'
import { reactKey } from './elements/keys'
import { installInterpreter } from './interpreter'
import { Tree as ShowTree, useTree } from './interpreter/children'
import { toComponent } from './interpreter/root'

/** A component's props as a React file passes them: React nodes may stand wherever a tree may. */
export type ReactPropsOf<C> = InReact<PropsOf<C>>

type InReact<P> = { [K in keyof P]: VNode extends P[K] ? P[K] | ReactNode : P[K] }

type PropsFor<P> = Record<never, never> extends P ? { props?: P } : { props: P }

export type ReactWrapperProps<T> = {
  /** A tree, or a component. */
  dom: T
  /** Arrives as the component's `children`. */
  children?: ReactNode
  /** Arrives as the component's `ref` prop. */
  ref?: ForwardedRef<never> | { current: unknown }
} & (T extends AnyComponent
  ? PropsFor<Omit<ReactPropsOf<T>, 'children'> & Partial<ReactPropsOf<T>>>
  : { props?: Record<string, unknown> })

function withRef(props: object | undefined, ref: unknown): object | undefined {
  return ref ? { ...props, ref } : props
}

/**
 * Shows a tree, or a component with `props`, with no element around it.
 *
 * @example
 * <ReactWrapper dom={Greeter} props={{ name: 'Ada' }} />
 */
export const ReactWrapper = /* @__PURE__ */ forwardRef(function ReactWrapper(
  { dom, props, children }: { dom: unknown; props?: object; children?: ReactNode },
  ref,
) {
  installInterpreter()
  const all = withRef(children === undefined ? props : { ...props, children }, ref)
  return useTree({ node: rootNode(rootChild(dom, all)), namespace: 'html' }, true)
}) as <T extends AnyComponent | Child>(props: ReactWrapperProps<T>) => ReactNode

/**
 * Makes a React component that takes the component's props directly.
 *
 * @example
 * export const Greeter = toReactComponent(SharedGreeter)
 */
export function toReactComponent<C extends AnyComponent>(
  component: C,
): ForwardRefExoticComponent<ReactPropsOf<C>> {
  if (typeof component !== 'function')
    fail(`toReactComponent() takes a component, not ${describe(component)}`)
  installBinding()
  installHabits()
  return toComponent(learning(component as ComponentTag), {}) as never
}

/** A React element that shows a tree. */
export function toReactElement(tree: Tree): ReactElement {
  installInterpreter()
  const key = isNode(tree) && tree.key !== undefined ? reactKey(tree.key) : undefined
  return jsx(ShowTree, { tree: rootChild(tree) }, key as string)
}

type FromReact<P> = { [K in keyof P]: ReactElement extends P[K] ? P[K] | Child : P[K] }

/** Makes a React component usable as a tag in a tree. Such a tree runs only in React. */
export function fromReact<P extends object>(
  component: ComponentType<P>,
): (props: FromReact<P>) => VNode {
  if (!component || typeof component === 'string')
    fail(`fromReact() takes a React component, not ${describe(component)}`)
  return standIn(component, AS_WRITTEN) as never
}
