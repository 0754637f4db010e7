import type { AnyComponent, Key, OuterProps, VNode } from '../node/types'
import type { CustomEventProps } from './events'
import type { HtmlElements, HtmlProps } from './html'
import type { ForeignElements, SvgLinkProps } from './svg'

/** Custom elements with props of their own. Augment this interface to have yours checked. */
export interface CustomElements {
  [tag: `${string}-${string}`]: HtmlProps<HTMLElement> | Record<string, unknown>
}

type Known = HtmlElements & ForeignElements & { a: SvgLinkProps }

// Only here, because `Omit` on a type with an index signature would forget the handlers that it knows.
type BuiltIn = { [Tag in keyof Known]: Known[Tag] & CustomEventProps }

// TypeScript finds the types of JSX only in a namespace of this name.
export declare namespace JSX {
  type Element = VNode
  type ElementType = keyof IntrinsicElements | AnyComponent
  interface ElementChildrenAttribute {
    children: unknown
  }
  interface IntrinsicAttributes {
    key?: Key | null
  }
  interface IntrinsicElements extends BuiltIn, CustomElements {}
  type LibraryManagedAttributes<C, P> = OuterProps<C, P>
}
