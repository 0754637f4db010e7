import ts from 'typescript'
import { callbackOf, eventOf, isTagName } from 'vdtree-border/names'
import { propsOfKind } from '../describe/description'
import { componentsIn, type Component, type ComponentExport, type Prop } from '../describe/model'
import { rootsOf } from '../describe/warnings'
import { problemAt } from '../diagnostics'
import { walk } from '../syntax'
import {
  addModule,
  describe,
  indented,
  quote,
  source,
  type Code,
  type Context,
  type Target,
} from './module'
import { hostType, literal, ownType, union, withFeatures, wrapperDeclarations } from './wrapper'

const CONTROL = /^(input|select|textarea|button)$/

function dashed(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase()
}

/** The name of each component's element, and the component that defines it. Several exports of one function share it. */
function nameElements({
  exports,
  prefix,
  warnings,
}: Context): Map<ComponentExport, [tag: string, owner: ComponentExport]> {
  const owners = new Map<string, ComponentExport>()
  const rank = ({ words, key }: ComponentExport): number => words.length * 2 + +(key === 'default')
  const named = componentsIn(exports)
    .toSorted((a, b) => rank(a) - rank(b))
    .map((item): [ComponentExport, [string, ComponentExport]] => {
      const { declaration, words, component } = item
      let tag = component.tags.get('tag') ?? `${prefix}-${words.map(dashed).join('-')}`
      if (!isTagName(tag) && words.length > 1 && !component.tags.has('tag'))
        tag = tag.replace(/[^a-z\d._-]+/g, '-')
      if (!isTagName(tag))
        throw problemAt(
          declaration,
          `<${tag}> is not a name for a custom element. Choose one with --prefix, or with @tag in the doc comment.`,
        )
      const twin = owners.get(tag)
      if (twin && twin.component.body !== component.body) {
        const text = `${words.join('.')} and ${twin.words.join('.')} would both be <${tag}>. Export one, or give it a @tag of its own.`
        if (words.length === 1) throw problemAt(declaration, text)
        while (owners.has(tag)) tag += '_'
        warnings.push({
          node: declaration,
          targets: ['element'],
          text: `${text} For now it is <${tag}>.`,
        })
      }
      if (!owners.has(tag)) owners.set(tag, item)
      return [item, [tag, owners.get(tag)!]]
    })
  return new Map(named)
}

/** The `form` option: a bound prop, or `true` for a component that stands for a native control. */
function formOf(component: Component): string | true | undefined {
  const { props, usage, element, body } = component
  const bound = propsOfKind(component, 'bound').find(
    ({ name }) => name === 'value' || name === 'checked',
  )
  if (bound) return bound.name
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

function propertiesOf(component: Component): Prop[] {
  return propsOfKind(component, 'value', 'content', 'slot', 'component', 'bound').filter(
    ({ name }) => name !== 'children',
  )
}

/** Those that no prop stands in the way of. */
function methodsOf(component: Component): string[] {
  return component.methods.filter(
    (method) => !propertiesOf(component).some(({ name }) => name === method),
  )
}

function definition(item: ComponentExport, tag: string, context: Context): string {
  const { component } = item
  const shadow = component.tags.get('shadow') ?? 'true'
  if (shadow !== 'true' && shadow !== 'false')
    throw problemAt(item.declaration, `@shadow is true or false, not "${shadow}".`)
  const hasStyles = shadow === 'true' && context.files.has('style.css')
  const names = (kind: 'event' | 'bound'): string =>
    quote(propsOfKind(component, kind).map(({ name }) => name))
  const [form, methods] = [formOf(component), methodsOf(component)]
  const options = [
    `props: { ${propertiesOf(component)
      .map(({ name, type }) => `${quote(name)}: ${type}`)
      .join(', ')} }`,
    `events: ${names('event')}`,
    `bind: ${names('bound')}`,
    form && `form: ${quote(form)}`,
    methods.length && `methods: ${quote(methods)}`,
    `shadow: ${shadow}`,
    hasStyles && 'styles',
  ]
  // A control's ARIA attributes belong on the control, even if its rest props go to an element around it.
  const { rest, spreadOn } = component.usage
  const takesAria =
    rest && (!form || !spreadOn.size || [...spreadOn].some((on) => CONTROL.test(on)))
  const [imports, value] = withFeatures(item, context, 'element')
  return `import { defineElement } from 'vdtree-element/#built'
${imports}
${hasStyles ? "import { styles } from '../styles.js'\n" : ''}
export default defineElement(${quote(tag)}, ${value}, {
${options
  .filter(Boolean)
  .map((option) => `  ${option},\n`)
  .join('')}}, ${describe(item, ['names', 'style', 'joins'], { rest: takesAria })})
`
}

function declaration(item: ComponentExport, tag: string, context: Context): string {
  const { component, name } = item
  const [form, methods] = [formOf(component), methodsOf(component)]
  const event = (callback: string, detail: string, { doc }: Prop) => ({
    name: eventOf(callback),
    type: `CustomEvent<${detail}>`,
    doc,
  })
  const events = [
    ...propsOfKind(component, 'event').map((prop) =>
      event(prop.name, `host.Detail<${ownType(prop)}>`, prop),
    ),
    ...propsOfKind(component, 'bound').map((prop) =>
      event(callbackOf(prop.name), `host.BoundValue<${ownType(prop)}>`, prop),
    ),
  ].filter((member, index, all) => all.findIndex(({ name }) => name === member.name) === index)
  const properties = propertiesOf(component)
    .filter((prop) => !form || prop.name !== 'form')
    .map((prop) => ({
      name: prop.name,
      doc: prop.doc,
      type:
        prop.kind === 'bound'
          ? `host.BoundValue<${ownType(prop)}> | ${ownType(prop)}`
          : hostType(prop),
    }))
  const parts = [
    `host.Listeners<${literal(events, () => true)}>`,
    'HTMLElement',
    literal(properties, () => true),
    ...(methods.length ? [`host.Only<host.HandleOf<P>, ${union(methods)}>`] : []),
    ...(form
      ? [
          `control.FormMembers & host.Without<control.FieldMembers, ${union([...properties.map(({ name }) => name), ...methods])}>`,
        ]
      : []),
  ]
  const members = `type ${name}Members<P> = ${parts.join(' & ')}\n\ntype ${name}Element = ${name}Members<host.AllProps<typeof ${source(item)}>>`
  return `${form ? "import type * as control from 'vdtree-element/#built'\n" : ''}${wrapperDeclarations(item, context, 'element', `new () => ${name}Element`, members, `type ${name} = ${name}Element`)}

declare global {
  interface HTMLElementTagNameMap {
${indented(indented(`${item.doc}${quote(tag)}: ${name}Element`))}
  }
}`
}

const SERVER = `import './index.js'

export { h, raw } from 'vdtree'
export { toElementHtml } from 'vdtree-element/server'
`

export const element: Target = (context) => {
  const { files } = context
  if (files.has('style.css'))
    files.set('element/styles.js', `export const styles = ${quote(files.get('style.css'))}\n`)
  files.set('element/server.js', SERVER).set('element/server.d.ts', SERVER)
  const elements = nameElements(context)
  const index = addModule(context, 'element', {
    component(item): Code {
      const [tag, owner] = elements.get(item)!
      const line = `export { default } from ${quote(`./${owner.name}.js`)}`
      return owner === item
        ? [definition(item, tag, context), declaration(item, tag, context)]
        : [line, line]
    },
  })
  return {
    './element': index,
    './element/server': { types: './element/server.d.ts', default: './element/server.js' },
    './element/*': { types: './element/components/*.d.ts', default: './element/components/*.js' },
  }
}
