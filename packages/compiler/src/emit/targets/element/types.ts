// The types of the elements: as objects of the DOM, and as tags in each framework's markup.

import { camelCase } from 'vdtree-rules'
import {
  addExport,
  indented,
  libraryFor,
  quote,
  source,
  type Context,
  type Exports,
} from '../../module'
import {
  hostType,
  literal,
  ownType,
  union,
  allProps,
  wrapperDeclarations,
  type Member,
} from '../../wrapper'
import type { ElementModel } from './model'

function eventsOf({ events }: ElementModel): Member[] {
  return events.map(({ name, prop }) => ({
    name,
    type: `globalThis.CustomEvent<host.${prop.kind === 'bound' ? 'BoundValue' : 'Detail'}<${ownType(prop)}>>`,
    doc: prop.doc,
  }))
}

function propertiesOf({ properties, form }: ElementModel): Member[] {
  return properties
    .filter((prop) => !form || prop.name !== 'form')
    .map((prop) => ({
      name: prop.name,
      doc: prop.doc,
      type:
        prop.kind === 'bound'
          ? `host.BoundValue<${ownType(prop)}> | ${ownType(prop)}`
          : hostType(prop),
    }))
}

export function declaration(element: ElementModel, context: Context): string {
  const { item, tag, form, methods } = element
  const { name } = item
  const [events, properties] = [eventsOf(element), propertiesOf(element)]
  const parts = [
    `host.Listeners<${literal(events, () => true)}>`,
    // A component named `HTML` declares an `HTMLElement` of its own.
    'globalThis.HTMLElement',
    literal(properties, () => true),
    ...(methods.length ? [`host.Only<host.HandleOf<P>, ${union(methods)}>`] : []),
    ...(form
      ? [
          `control.FormMembers & host.Without<control.FieldMembers, ${union([...properties.map(({ name }) => name), ...methods])}>`,
        ]
      : []),
  ]
  const members = `type ${name}Members<P> = ${parts.join(' & ')}\n\ntype ${name}Element = ${name}Members<${allProps(item)}>`
  return `${form ? "import type * as control from 'vdtree-element/#built'\n" : ''}${wrapperDeclarations(item, context, 'element', `new () => ${name}Element`, members, `type ${name} = ${name}Element`)}

declare global {
  interface HTMLElementTagNameMap {
${indented(indented(`${item.doc}${quote(tag)}: ${name}Element`))}
  }
}`
}

/** What a control takes in markup, whatever its component does. */
const OF_CONTROL: Member[] = [
  { name: 'name', type: 'string' },
  { name: 'disabled', type: 'boolean' },
  { name: 'required', type: 'boolean' },
]

interface Markup {
  /** The prop that listens to an event. */
  listener(event: string): string
  /** The type of a tag with the props `own`. */
  tag(own: string, element: string): string
  /** Makes the framework know the interface `Elements`. */
  augmentation: string
}

const asWritten = (event: string): string => `on${event}`

const MARKUPS: Record<string, Markup> = {
  jsx: { listener: asWritten, tag: (own) => own, augmentation: '' },
  'jsx/react': {
    listener: asWritten,
    tag: (own, element) =>
      `host.Over<react.DetailedHTMLProps<react.HTMLAttributes<${element}>, ${element}>, ${own}>`,
    augmentation: `import type * as react from 'react'

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}`,
  },
  'jsx/svelte': {
    listener: asWritten,
    tag: (own, element) => `host.Over<svelte.HTMLAttributes<${element}>, ${own}> & host.Dashed`,
    augmentation: `import type * as svelte from 'svelte/elements'

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Elements {}
}`,
  },
  'jsx/vue': {
    listener: (event) => camelCase(`on-${event}`),
    tag: (own, element) =>
      `new () => ${element} & { $props: host.Over<vue.HTMLAttributes & vue.PublicProps, ${own}> }`,
    augmentation: `import type * as vue from 'vue'

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}`,
  },
}

function markupTypes(
  elements: ElementModel[],
  markup: Markup,
  up: string,
  context: Context,
): string {
  const libraries = [...new Set(elements.map(({ item }) => libraryFor(item, context, up)))]
  const aliases = elements.map((element) => {
    const listeners = eventsOf(element).map((event) => ({
      ...event,
      name: markup.listener(event.name),
      type: `(event: ${event.type}) => void`,
    }))
    const members = [...(element.form ? OF_CONTROL : []), ...propertiesOf(element), ...listeners]
    const unique = new Map(members.map((member) => [member.name, member]))
    return `type ${element.item.name}Props<P> = ${literal([...unique.values()])}\n`
  })
  const tags = elements.map(({ item, tag }) => {
    const component = source(item).replace(
      'lib',
      `lib${libraries.indexOf(libraryFor(item, context, up))}`,
    )
    const own = `${item.name}Props<${allProps(item, component)}>`
    return `${item.doc}${quote(tag)}: ${markup.tag(own, `HTMLElementTagNameMap[${quote(tag)}]`)}\n`
  })
  return [
    "import type * as host from 'vdtree-compiler/#element'",
    ...libraries.map((from, index) => `import type * as lib${index} from ${from}`),
    ...elements.map(({ item }) => `import '${up}element/components/${item.name}.js'`),
    `${markup.augmentation}\n`,
    ...aliases,
    `/** The props of each custom element, by its tag. */\nexport interface Elements {\n${indented(tags.join(''))}}`,
    // Without this, a declaration file exports all that it declares.
    'export {}',
  ].join('\n')
}

export function addMarkupTypes(elements: ElementModel[], context: Context): Exports {
  const all = Object.entries(MARKUPS).map(([name, markup]) => {
    const up = '../'.repeat(name.split('/').length)
    return addExport(context.files, `element/${name}`, [
      '',
      markupTypes(elements, markup, up, context),
    ])
  })
  return Object.assign({}, ...all)
}
