import type { ElementType, ReactNode } from 'react'
import { namespaceAt, textIn, type Attribute, type Template, type Values } from 'vdtree-border'
import { development, isNode, type Namespace } from 'vdtree/target'
import { childrenIn, convertContent, createElement, FIRST } from './children'
import type { ReactInstance } from './instance'
import { bareValue } from './names'
import { general, optional } from './optional'
import type { ReactProps } from './props'

/** How one element of a template is converted. */
interface Plan {
  /** Its name in HTML. */
  readonly type: string
  /** Every prop, with the fixed ones filled in. A copy has its final shape at once. */
  readonly blank: ReactProps
  readonly holes: readonly Attribute[]
  readonly events: readonly Attribute[]
  /** React's prop for the capture phase of each. */
  readonly captures: readonly string[]
  /** React cannot be left to write one of its props. */
  readonly isGeneral: boolean
  /** The last result, if it has no hole. React passes over an element that it has seen. */
  constant: [key: string | undefined, around: Namespace, element: ReactNode] | undefined
}

function createPlan({ tag, inOrder, children }: Template): Plan {
  const blank: ReactProps = {}
  for (const attribute of inOrder) {
    const { react, as, text } = attribute
    blank[react as string] = as ? undefined : text === true ? bareValue(attribute) : text
  }
  const events = inOrder.filter(({ type }) => type)
  const captures = events.map(({ react }) => `${react}Capture`)
  for (const name of captures) blank[name] = undefined
  if (children.length) blank.children = undefined
  return {
    type: tag.toLowerCase(),
    blank,
    holes: inOrder.filter(({ as, type }) => as && !type),
    events,
    captures,
    isGeneral: inOrder.some(({ react }) => !react),
    constant: undefined,
  }
}

/** Gives the same React element as `convertElement` would. */
export function convertTemplate(
  template: Template,
  values: Values,
  key: string | undefined,
  owner: ReactInstance,
  around: Namespace,
  old: ReactNode,
): ReactNode {
  const plan = (template.react ??= createPlan(template)) as Plan
  const { constant } = plan
  const { children, isOpen } = template
  const { fromServer } = owner
  if (constant && constant[0] === key && constant[1] === around && !fromServer) return constant[2]
  const content = isOpen && template.content(values)
  if (plan.isGeneral || (isNode(content) && content.kind === 'raw'))
    return general(owner).convertElement(template.node(values), key, owner, around, old)

  owner.checkLevel()
  const namespace = namespaceAt(template, around)
  const props = propsFor(plan, values, owner)
  const type = (namespace === 'html' ? plan.type : template.tag) as ElementType
  const before = old ? childrenIn(old, type, key) : undefined
  owner.level++
  if (isOpen)
    props.children =
      typeof content === 'string' || typeof content === 'number'
        ? content
        : convertContent(content, owner, namespace, before)
  else if (children.length === 1)
    props.children = convertFixed(children[0]!, values, FIRST, owner, namespace, before)
  else if (children.length) {
    const list = (props.children = new Array<ReactNode>(children.length))
    const olds = Array.isArray(before) ? (before as ReactNode[]) : undefined
    for (let index = 0; index < list.length; index++)
      list[index] = convertFixed(
        children[index]!,
        values,
        index ? undefined : FIRST,
        owner,
        namespace,
        olds?.[index],
      )
  }
  owner.level--
  const element = createElement(
    type,
    fromServer && template.inOrder !== template.attributes ? asWritten(template, props) : props,
    key,
  )
  if (template.isFixed && !fromServer) plan.constant = [key, around, element]
  return element
}

function convertFixed(
  child: Template['children'][number],
  values: Values,
  key: string | undefined,
  owner: ReactInstance,
  around: Namespace,
  old: ReactNode,
): ReactNode {
  return typeof child === 'object' ? convertTemplate(child, values, key, owner, around, old) : child
}

/** A server prints attributes in the order of the source. */
function asWritten({ attributes }: Template, props: ReactProps): ReactProps {
  return { ...Object.fromEntries(attributes.map(({ react }) => [react, undefined])), ...props }
}

function propsFor(
  { blank, holes, events, captures }: Plan,
  values: Values,
  owner: ReactInstance,
): ReactProps {
  const props = { ...blank }
  for (const attribute of holes) {
    const value = values[attribute.hole]
    if (value == null) continue
    const text = attribute.name === 'style' ? '' : textIn(attribute, value, owner)
    if (text === '' && /style|url/.test(attribute.kind) && attribute.name !== 'href')
      optional.takeDelicate!(props, attribute, value, owner)
    else if (text !== null)
      props[attribute.react as string] = text === true ? bareValue(attribute) : text
  }
  if (!events.length) return props
  const relay = optional.relayFor!(events, values)
  for (let index = 0; index < events.length; index++) {
    const event = events[index]!
    // For its warning.
    if (development && process.env.NODE_ENV !== 'production')
      textIn(event, values[event.hole], owner)
    if (values[event.hole]) props[event.react as string] = props[captures[index]!] = relay
  }
  return props
}
