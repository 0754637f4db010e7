import type { Snippet } from 'svelte'
import type { PropsOf, VNode } from 'vdtree'
import type { AnyComponent } from 'vdtree/target'

type InSvelte<P> = { [K in keyof P]: VNode extends P[K] ? P[K] | Snippet : P[K] }

/** A component's props as a Svelte file passes them: a snippet may stand wherever a tree may. */
export type SveltePropsOf<C> = InSvelte<PropsOf<C>>

/** The props that a snippet can fill. They may be written inside the tag instead of in `props`. */
type SlotName<P> = { [K in keyof P]-?: VNode extends P[K] ? K : never }[keyof P]

type PropsFor<P> = Record<never, never> extends P ? { props?: P } : { props: P }

export type SvelteWrapperProps<T> = {
  /** A tree, or a component. */
  dom: T
  children?: Snippet
} & (T extends AnyComponent
  ? PropsFor<Omit<SveltePropsOf<T>, SlotName<PropsOf<T>>> & Partial<SveltePropsOf<T>>> & {
      [K in SlotName<PropsOf<T>>]?: Snippet
    }
  : { props?: Record<string, unknown> })
