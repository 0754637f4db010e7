// What the compiler knows of a library. Wrappers, declarations and warnings are all made from it.

import type ts from 'typescript'

/** What a host must convert in a value: the value itself, or some members. `*` stands for each item. */
export type Shape = 'content' | 'slot' | 'component' | { [member: string]: Shape }

export interface Prop {
  name: string
  /**
   * `content` takes a tree, `slot` a function that makes one, `component` a tag and `bound` a binding.
   * `event` is a callback named `on…`.
   */
  kind: 'value' | 'content' | 'slot' | 'component' | 'event' | 'bound'
  /** The type of its value, as `defineElement` names it. */
  type: 'String' | 'Number' | 'Boolean' | 'Object'
  isOptional: boolean
  /** For a binding: the value of its type that stands for none, if there is one. */
  empty?: [unknown]
  /** It comes from an element's props, and is not the author's own. */
  isInherited: boolean
  /** In a library from React: the callback that this one stands for, as `onValueChange` may for `onChange`. */
  standsFor?: string
  /** The component reads it, and its type does not have it. */
  isUntyped?: true
  /** Although it is not `bound`, it would take a binding. */
  isBindable: boolean
  /** It is `bound`, and its type is `State`. */
  isState?: boolean
  shape: Shape | undefined
  /** Its name in camel case and in lower case, where HTML or an event gives it two. */
  spellings: { camel: string; lower: string }
  doc: string
  declaration: ts.Node | undefined
  /** The members of the type of its value, which for a binding is the bound one. */
  values: readonly ts.Type[]
}

/** What a component's source does with its props. */
export interface Usage {
  /** The props that it reads by name, its own reads first. */
  reads: Set<string>
  /** What stands in for each prop that is not given. */
  defaults: Map<string, ts.Expression>
  /** It passes on the props that it does not name. */
  rest: boolean
  /** The elements that those are spread on. */
  spreadOn: Set<string>
  /** The canonical names of the classes, styles, refs and handlers that stand beside such a spread. */
  joins: Set<string>
  /** Those that stand beside a spread on another component, where nothing can join them. */
  clashes: ts.JsxAttribute[]
  /** Each place where its children are used. */
  children: ts.Node[]
}

export interface Generics {
  /** `<T extends Row>` for a signature, and the same with defaults for an alias. Empty if there are none. */
  signature: string
  alias: string
  /** `<T>` */
  args: string
  /** The names in them that may be private to their module. */
  locals: ts.Identifier[]
  /** The prop that decides which others there are, as `as` does in `TagProps<T, { as?: T }>`. */
  choice?: Choice
}

export interface Choice {
  prop: string
  /** The type parameter that is its type. */
  parameter: string
  /** What that may be, if it is one of a few words. */
  values: string[]
}

export interface Component {
  props: Prop[]
  /** It is React's. */
  isReact?: true
  /** The element whose props it takes besides its own. */
  element: string | undefined
  /** The `choice` of its generics, if that picks the element. */
  tagChoice: Choice | undefined
  /** The members of the object that it gives to its `ref`. */
  methods: string[]
  handle: ts.Type | undefined
  /** The one form of `style` that it takes, if it does not take both. */
  style: 'string' | 'object' | undefined
  usage: Usage
  /** Its function or class, if that can be found. */
  body: ts.Node | undefined
  /** The text after each `@tag` in its doc comment. */
  tags: Map<string, string>
}

/** An export, or a member of one. */
export interface Export {
  /** Its name there, which may be `default`. */
  key: string
  /** An identifier that nothing else has: `StepsRoot` for `Steps.Root`. */
  name: string
  /** The words in the name of its element: `Steps`, `Root`. */
  words: string[]
  /** Its entry, the module that it is reached from, and the keys that lead to it. */
  from: { entry: ts.SourceFile; module: ts.SourceFile; path: string[] }
  /** A `group` is an object or a namespace that holds components or hooks. */
  kind: 'component' | 'hook' | 'group' | 'value' | 'type'
  component?: Component
  members: Export[]
  generics: Generics
  doc: string
  declaration: ts.Node
  type?: ts.Type
}

export type ComponentExport = Export & { component: Component }

/** The exports and all their members, each before its own members. */
export function flatten(exports: Export[]): Export[] {
  return exports.flatMap((item) => [item, ...flatten(item.members)])
}

export function componentsIn(exports: Export[]): ComponentExport[] {
  return flatten(exports).filter((item): item is ComponentExport => !!item.component)
}

/** An export's name in messages: `Steps.Root` for a part. */
export const titleOf = ({ key, words }: Export): string =>
  words.length > 1 ? words.join('.') : key

/** Whether each host gets it in its own terms, and not as it is. */
export const isWrapped = ({ kind }: Export): boolean => kind !== 'value' && kind !== 'type'
