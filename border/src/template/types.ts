// What compiled code and the targets agree on. A template is the fixed part of some JSX; a node adds the values of its holes.

import type { ElementNode, ElementOwner, Key, Props } from 'vdtree/target'
import type { ToText } from '../../../packages/core/src/html/values'

export type Values = readonly unknown[]

/** What the value of a hole among the props comes to. */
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
}

/** A prop of a template, as the compiler has made sense of it. */
export interface Attribute {
  /** The name as it was written. */
  readonly prop: string
  readonly name: string
  /** A hole's is its writer's. A fixed one's matters only if it is bare. */
  readonly kind: Writer['kind']
  /** React's name for it, or `false` if React cannot be left to write it. */
  readonly react: string | false
  /** The index of its value, or -1 if it is fixed. */
  readonly hole: number
  readonly as: Writer | undefined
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
  /** Texts, the indexes of holes, and elements. */
  readonly children: readonly (string | number | Template)[]
  /** One of its own children is a hole. */
  readonly isOpen: boolean
  /** It has no hole, at any depth. */
  readonly isFixed: boolean
  dom?: unknown
  html?: unknown
  react?: unknown
  vue?: unknown
  node(values: Values, key?: Key): TemplateNode
  props(values: Values): Props
  content(values: Values): unknown
}

/** To all who do not look for `template`, it is an element like any other. */
export interface TemplateNode extends ElementNode {
  readonly template: Template
  readonly values: Values
}
