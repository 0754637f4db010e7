// What compiled code and the targets agree on. A template is the fixed part of some JSX; a node adds the values of its holes.

import type { ElementNode, ElementOwner, Key, Props } from 'vdtree/target'
import type { ToText } from 'vdtree-rules'

export type Values = readonly unknown[]

/** Maintains what is not an attribute of an element, such as its ref. */
export interface Attached {
  readonly isRefAlone?: boolean
  update(props: Props, fromServer?: boolean): void
  release(): void
}

/** Turns the value of a hole among the props into an attribute. */
export interface Writer {
  readonly kind: 'text' | 'enumerated' | 'bare' | 'boolean' | 'url' | 'class' | 'style' | 'event'
  readonly toText: ToText
  /** Writes it to an element, if that takes more than setting an attribute. */
  write?(
    element: Element,
    attribute: Attribute,
    value: unknown,
    old: unknown,
    owner: ElementOwner,
  ): void
  /** Only for a ref. The target updates it once the element's children are in place. */
  attach?(element: Element, owner: ElementOwner): Attached
}

/** A prop of a template, as the compiler has made sense of it. */
export interface Attribute {
  /** The name as it was written. */
  readonly prop: string
  readonly name: string
  /** For a hole, the kind of its writer. For a fixed prop it matters only if the attribute has no value. */
  readonly kind: Writer['kind']
  /** The index of its value, or -1 if it is fixed. */
  readonly hole: number
  readonly as: Writer | undefined
  /** The fixed ends of a template literal, whose middle is in the hole. Whatever that is, the whole is shown as it is. */
  readonly ends: readonly [string, string] | undefined
  /** A fixed one's value as it was written, and as it is shown. */
  readonly value: unknown
  readonly text: string | true
  /** A listener's event. */
  readonly type: string
  readonly capture: boolean
}

/** One element of a template. Each target keeps what it has worked out in a member of its own. */
export interface Template {
  readonly tag: string
  readonly attributes: readonly Attribute[]
  /** The same, in the order in which a browser must get them. */
  readonly inOrder: readonly Attribute[]
  /** Only the outermost element of a template has one. */
  readonly ref: Attribute | undefined
  /** Texts, the indexes of holes, and elements. */
  readonly children: readonly (string | number | Template)[]
  /** One of its own children is a hole. */
  readonly isOpen: boolean
  /** It has no hole, at any depth. */
  readonly isFixed: boolean
  dom?: unknown
  html?: unknown
  vue?: unknown
  node(values: Values, key?: Key): TemplateNode
  props(values: Values): Props
  content(values: Values): unknown
}

/** Code that does not check for `template` can treat it as an ordinary element node. */
export interface TemplateNode extends ElementNode {
  readonly template: Template
  readonly values: Values
}
