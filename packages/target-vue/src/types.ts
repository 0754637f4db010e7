import type { Binding, Child, PropsOf, VNode as TreeNode } from 'vdtree'
import type { AnyComponent } from 'vdtree/target'
import type { PublicProps, VNode } from 'vue'

type IsAny<T> = 0 extends 1 & T ? true : false

/** The argument of a prop that makes a tree from a value, as a scoped slot does. */
type ScopeOf<T> = T extends { source: string }
  ? never
  : T extends (value: infer V, ...rest: never[]) => infer R
    ? TreeNode extends R
      ? unknown extends R
        ? never
        : [V]
      : never
    : never

type IsSlot<T> =
  IsAny<T> extends true
    ? false
    : TreeNode extends T
      ? true
      : [ScopeOf<T>] extends [never]
        ? false
        : true

type SlotName<P> = { [K in keyof P]-?: IsSlot<P[K]> extends true ? K : never }[keyof P]

/** The value of a prop that takes a binding, in a tuple; `never` for any other prop. */
type Bound<T> = IsAny<T> extends true ? never : T extends Binding<infer V> ? [V] : never

type BoundName<P> = { [K in keyof P]-?: [Bound<P[K]>] extends [never] ? never : K }[keyof P]

type VueName<K> = K extends 'ref' ? 'innerRef' : K
type Listener<K> = K extends `on${infer Name}` ? `on${Capitalize<Name>}` : K

type Plain<P> = {
  [
    K in keyof P as K extends SlotName<P> | BoundName<P>
      ? never
      : NonNullable<P[K]> extends (...args: never[]) => unknown
        ? VueName<Listener<K>>
        : VueName<K>
  ]: P[K]
}

type ModelName<K> = K extends 'value' ? K | 'modelValue' : K

type Models<P> = {
  [K in BoundName<P> as ModelName<K>]?: P[K] | Bound<P[K]>[0]
} & {
  [K in BoundName<P> as `onUpdate:${ModelName<K> & string}`]?: (value: Bound<P[K]>[0]) => void
}

type InVue<P> = Plain<P> & Models<P> & { [K in Exclude<SlotName<P>, 'children'>]?: P[K] }

/** A component's props as a template passes them: callbacks are listeners, and a binding is a `v-model`. */
export type VuePropsOf<C> = InVue<PropsOf<C>>

type SlotsOf<P> = {
  [K in SlotName<P> as K extends 'children' ? 'default' : K]?: (
    scope: [ScopeOf<P[K]>] extends [never] ? Record<never, never> : ScopeOf<P[K]>[0],
  ) => VNode[]
}

/** The slots of a component: `children`, and each prop that takes a tree or makes one. */
export type VueSlotsOf<C> = SlotsOf<PropsOf<C>>

/** The Vue component that `toVueComponent` makes of `C`. */
export type VueComponent<C> = new () => {
  $props: VuePropsOf<C> & PublicProps
  $slots: VueSlotsOf<C>
}

type WrapperProps<T> = {
  /** A tree, or a component. */
  dom: T
} & (T extends AnyComponent
  ? PropsFor<Omit<PropsOf<T>, SlotName<PropsOf<T>>> & Partial<PropsOf<T>>>
  : { props?: Record<string, unknown> })

type PropsFor<P> = Record<never, never> extends P ? { props?: P } : { props: P }

export type VueWrapperComponent = new <T extends AnyComponent | Child>(
  props: WrapperProps<T>,
) => {
  $props: WrapperProps<T> & PublicProps
  $slots: T extends AnyComponent ? VueSlotsOf<T> : { default?(): VNode[] }
}
