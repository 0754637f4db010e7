// What compiled JSX calls. It keeps no state of core's, so a page may have any number of copies.

import { Fragment } from 'vdtree'
import { development, TreeNode, type ComponentTag, type Key, type Props } from 'vdtree/target'
import { componentNode } from 'vdtree-renderer'
import {
  valueIn,
  type Attribute,
  type Template,
  type TemplateNode,
  type Values,
} from 'vdtree-template'

export * from 'vdtree-template/writers'

/** An element as the compiler writes it. `order` is for attributes that a browser must get in another order. */
type Written = [
  tag: string,
  attributes: Partial<Attribute>[],
  children?: (string | number | Written)[],
  order?: number[],
]

/** The compiler writes a function, since one is hoisted, costs nothing until it is used, and is easily dropped. */
type Source = { (): Written; template?: Template }

/** Its props and content are made when they are first read. */
class CompiledNode {
  readonly kind = 'element'
  readonly tag: string
  #expanded: TreeNode | undefined

  constructor(
    readonly template: Template,
    readonly values: Values,
    readonly key: Key | undefined,
  ) {
    this.tag = template.tag
    if (development && process.env.NODE_ENV !== 'production') Object.freeze(this)
  }

  get props(): Props {
    return (this.#expanded ??= expand(this)).props
  }

  get content(): unknown {
    return (this.#expanded ??= expand(this)).content
  }
}

function expand({ template, values, tag }: CompiledNode): TreeNode {
  const [props, content] = [template.props(values), template.content(values)]
  if (template.children.length) Object.assign(props, { children: content })
  return new TreeNode('element', tag, props, content, undefined)
}

class ElementTemplate implements Template {
  readonly tag: string
  readonly attributes: Attribute[]
  readonly inOrder: Attribute[]
  readonly ref: Attribute | undefined
  readonly children: (string | number | ElementTemplate)[]
  readonly isOpen: boolean
  readonly isFixed: boolean
  dom: unknown = undefined
  html: unknown = undefined
  vue: unknown = undefined
  /** The one node of an inner element that has no hole. */
  private constant: TemplateNode | undefined = undefined

  constructor([tag, attributes, children = [], order]: Written) {
    this.tag = tag
    // One shape for all, with what the compiler leaves out as obvious.
    this.attributes = attributes.map(
      ({
        name = '',
        prop = name,
        hole = -1,
        as,
        ends,
        kind = as?.kind ?? 'boolean',
        text = true,
        value = text,
        type = '',
        capture = false,
      }) => ({ name, prop, hole, as, ends, kind, text, value, type, capture }),
    )
    this.inOrder = order?.map((index) => this.attributes[index]!) ?? this.attributes
    this.ref = this.attributes.find(({ as }) => as?.attach)
    this.children = children.map((child) =>
      typeof child === 'object' ? new ElementTemplate(child) : child,
    )
    this.isOpen = children.some((child) => typeof child === 'number')
    this.isFixed =
      !this.isOpen &&
      !attributes.some(({ as }) => as) &&
      this.children.every((child) => typeof child !== 'object' || child.isFixed)
  }

  node(values: Values, key?: Key): TemplateNode {
    return new CompiledNode(this, values, key) as unknown as TemplateNode
  }

  props(values: Values): Props {
    const props: Record<string, unknown> = {}
    for (const attribute of this.attributes) props[attribute.prop] = valueIn(attribute, values)
    return props
  }

  content(values: Values): unknown {
    const { children } = this
    if (children.length < 2) return this.child(children[0], values)
    const items = new Array<unknown>(children.length)
    for (let index = 0; index < items.length; index++)
      items[index] = this.child(children[index], values)
    return items
  }

  private child(child: string | number | ElementTemplate | undefined, values: Values): unknown {
    if (typeof child !== 'object') return typeof child === 'number' ? values[child] : child
    return child.isFixed ? (child.constant ??= child.node([])) : child.node(values)
  }
}

function read(source: Source): Template {
  // Not `extends`, as a `TreeNode` makes its props at once. Not at the top, where a bundler would have to keep it.
  Object.setPrototypeOf(CompiledNode.prototype, TreeNode.prototype)
  return (source.template = new ElementTemplate(source()))
}

/** A template with the values of its holes. `_id` keeps two `withState` views apart that now read alike but for it. */
export function fill(source: Source, _id: string, values: Values, key?: Key | null): TemplateNode {
  return (source.template ?? read(source)).node(values, key ?? undefined)
}

/** The node for a tag that the compiler knows to be one of vdtree's components. */
export function component(tag: ComponentTag, props: Props, key?: Key | null): TreeNode {
  return componentNode(tag, props, key ?? undefined)
}

/** The same, for props that come from a spread, and so may hold a key. */
export function spread(tag: ComponentTag, props: Props, key?: Key | null): TreeNode {
  if (!('key' in props)) return component(tag, props, key)
  const { key: given, ...others } = props
  return component(tag, others, (given as Key | undefined) ?? key)
}

export function fragment(props: Props, key?: Key | null): TreeNode {
  return new TreeNode('fragment', Fragment, props, props.children, key ?? undefined)
}
