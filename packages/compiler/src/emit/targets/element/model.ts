// A component as a custom element. Its definition, its types and the manifest are all made from this.

import ts from 'typescript'
import { callbackOf, eventOf, isTagName } from 'vdtree-border'
import { propsOfKind } from '../../../describe/description'
import {
  componentsIn,
  type Component,
  type ComponentExport,
  type Prop,
} from '../../../describe/model'
import { DOM_MEMBER, rootsOf } from '../../../describe/warnings'
import { problemAt } from '../../../common/diagnostics'
import { walk } from '../../../common/syntax'
import type { Context } from '../../module'

export interface ElementModel {
  tag: string
  /** The export that defines it. */
  item: ComponentExport
  shadow: boolean
  form: string | true | undefined
  properties: Prop[]
  /** Each with the callback or the bound prop that dispatches it. */
  events: { name: string; prop: Prop }[]
  /** Those that no prop stands in the way of. */
  methods: string[]
}

export const CONTROL = /^(input|select|textarea|button)$/

function dashed(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase()
}

/** The `form` option: a bound prop, or `true` for a component that stands for a native control. */
function formOf(component: Component): string | true | undefined {
  const { props, usage, element, body } = component
  const bound = propsOfKind(component, 'bound').find(
    ({ name }) => name === 'value' || name === 'checked',
  )
  if (bound) return bound.name
  // With no shadow root, its fields are the form's own.
  if (component.isReact && component.tags.get('shadow') !== 'true') return undefined
  const has = (pattern: RegExp): boolean => props.some(({ name }) => pattern.test(name))
  let hasField = false
  if (body)
    walk(
      body,
      (node) =>
        (hasField ||=
          ts.isJsxOpeningLikeElement(node) &&
          /^(input|select|textarea)$/.test(node.tagName.getText())),
    )
  const isButton =
    rootsOf(body).some((tag) => tag.getText() === 'button') && has(/^(type|disabled)$/)
  const inherits = [element, ...usage.spreadOn].some((tag) => CONTROL.test(tag ?? ''))
  return inherits || isButton || (hasField && has(/^name$/)) || undefined
}

function modelOf(item: ComponentExport, tag: string): ElementModel {
  const { component } = item
  // React's code finds its parts by ids, `contains` and `activeElement`, none of which crosses a shadow root.
  const shadow = component.tags.get('shadow') ?? `${!component.isReact}`
  if (shadow !== 'true' && shadow !== 'false')
    throw problemAt(item.declaration, `@shadow is true or false, not "${shadow}".`)
  const properties = propsOfKind(component, 'value', 'content', 'slot', 'component', 'bound')
    // The author of a React kit often cannot rename the prop, so the DOM's member stays.
    .filter(({ name }) => name !== 'children' && !(component.isReact && DOM_MEMBER.test(name)))
  const events = [
    ...propsOfKind(component, 'event').map((prop) => ({ name: eventOf(prop.name), prop })),
    ...propsOfKind(component, 'bound').map((prop) => ({
      name: eventOf(callbackOf(prop.name)),
      prop,
    })),
  ]
  return {
    tag,
    item,
    shadow: shadow === 'true',
    form: formOf(component),
    properties,
    events: events.filter(
      (event, index) => events.findIndex(({ name }) => name === event.name) === index,
    ),
    methods: component.methods.filter((method) => !properties.some(({ name }) => name === method)),
  }
}

/** Each component's element. Several exports of one function share it. */
export function readElements({
  exports,
  prefix,
  warnings,
}: Context): Map<ComponentExport, ElementModel> {
  const owners = new Map<string, ElementModel>()
  const rank = ({ words, key }: ComponentExport): number => words.length * 2 + +(key === 'default')
  const named = componentsIn(exports)
    .toSorted((a, b) => rank(a) - rank(b))
    .map((item): [ComponentExport, ElementModel] => {
      const { declaration, words, component } = item
      let tag = component.tags.get('tag') ?? `${prefix}-${words.map(dashed).join('-')}`
      if (!isTagName(tag) && words.length > 1 && !component.tags.has('tag'))
        tag = tag.replace(/[^a-z\d._-]+/g, '-')
      if (!isTagName(tag))
        throw problemAt(
          declaration,
          `<${tag}> is not a name for a custom element. Choose one with --prefix, or with @tag in the doc comment.`,
        )
      const twin = owners.get(tag)?.item
      const isSame = component.isReact
        ? twin?.type === item.type
        : twin?.component.body === component.body
      if (twin && !isSame) {
        const text = `${words.join('.')} and ${twin.words.join('.')} would both be <${tag}>. Export one, or give it a @tag of its own.`
        if (words.length === 1) throw problemAt(declaration, text)
        while (owners.has(tag)) tag += '_'
        warnings.push({
          node: declaration,
          targets: ['element'],
          text: `${text} For now it is <${tag}>.`,
        })
      }
      if (!owners.has(tag)) owners.set(tag, modelOf(item, tag))
      return [item, owners.get(tag)!]
    })
  return new Map(named)
}
