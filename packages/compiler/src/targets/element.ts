import type { Component } from '../build/exports'
import { HOST } from '../build/runtime'
import { problemAt } from '../diagnostics'
import {
  addModule,
  docComment,
  local,
  propsOfKind,
  quote,
  source,
  type Context,
  type Target,
} from './module'

function dashed(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '-').toLowerCase()
}

/** As `defineElement` names it. */
function eventOf(callback: string): string {
  return callback
    .slice(2)
    .replace(/(?<=.)[A-Z]/g, '-$&')
    .toLowerCase()
}

function tagOf(component: Component, { prefix, components }: Context): string {
  const nameOf = ({ tags, name }: Component): string =>
    tags.get('tag') ?? `${prefix}-${dashed(name)}`
  const tag = nameOf(component)
  if (!/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag))
    throw problemAt(
      component.declaration,
      `<${tag}> is not a name for a custom element. Choose one with --prefix, or with @tag in the doc comment.`,
    )
  const twin = components.find((other) => other.name !== component.name && nameOf(other) === tag)
  if (twin)
    throw problemAt(
      component.declaration,
      `${component.name} and ${twin.name} would both be <${tag}>. Export one, or give it a @tag of its own.`,
    )
  return tag
}

function formProp(component: Component): string | undefined {
  return propsOfKind(component, 'bound').find(({ name }) => name === 'value' || name === 'checked')
    ?.name
}

function propertiesOf(component: Component): Component['props'] {
  return propsOfKind(component, 'value', 'content', 'bound').filter(
    ({ name }) => name !== 'children',
  )
}

function definition(component: Component, context: Context): string {
  const shadow = component.tags.get('shadow') ?? 'true'
  if (shadow !== 'true' && shadow !== 'false')
    throw problemAt(component.declaration, `@shadow is true or false, not "${shadow}".`)
  const hasStyles = shadow === 'true' && context.files.has('style.css')
  const names = (kind: 'event' | 'bound'): string =>
    quote(propsOfKind(component, kind).map(({ name }) => name))
  const options = [
    `props: { ${propertiesOf(component)
      .map(({ name, type }) => `${quote(name)}: ${type}`)
      .join(', ')} }`,
    `events: ${names('event')}`,
    `bind: ${names('bound')}`,
    formProp(component) && `form: ${quote(formProp(component))}`,
    `shadow: ${shadow}`,
    hasStyles && 'styles',
  ]
  return `import { defineElement } from 'vdtree-element'
import * as lib from ${quote(`../../${context.main}`)}
${hasStyles ? "import { styles } from '../styles.js'\n" : ''}
export default defineElement(${quote(tagOf(component, context))}, ${source(component)}, {
${options
  .filter(Boolean)
  .map((option) => `  ${option},\n`)
  .join('')}})
`
}

function declaration(component: Component, context: Context): string {
  const type = `typeof ${source(component)}`
  const events = [
    ...propsOfKind(component, 'event').map(({ name }) => [
      eventOf(name),
      `Detail<Props[${quote(name)}]>`,
    ]),
    ...propsOfKind(component, 'bound').map(({ name }) => [
      eventOf(`on${name}Change`),
      `BoundValue<Props[${quote(name)}]>`,
    ]),
  ]
  const names = propertiesOf(component).map(({ name }) => quote(name))
  return `import type { BoundValue, Detail, Listeners, AllProps } from '${HOST}'
import type { ElementProps, FormMembers } from 'vdtree-element'
import type * as lib from ${quote(`../../${context.main}`)}

type Props = AllProps<${type}>

interface Events {
${events.map(([name, detail]) => `  ${quote(name)}: CustomEvent<${detail}>\n`).join('')}}

type Instance = Listeners<Events> & HTMLElement & ElementProps<${type}, ${names.join(' | ') || 'never'}>${formProp(component) ? ' & FormMembers' : ''}

${docComment(component)}declare const Instance: new () => Instance
export default Instance

declare global {
  interface HTMLElementTagNameMap {
    ${quote(tagOf(component, context))}: Instance
  }
}
`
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
  const index = addModule(context, 'element', {
    head: ['', ''],
    declare(component) {
      const path = `element/components/${component.name}`
      if (!files.has(`${path}.js`))
        files
          .set(`${path}.js`, definition(component, context))
          .set(`${path}.d.ts`, declaration(component, context))
      const line = `import ${local(component)} from ${quote(`./components/${component.name}.js`)}`
      return [line, line]
    },
  })
  return {
    './element': index,
    './element/server': { types: './element/server.d.ts', default: './element/server.js' },
    './element/*': { types: './element/components/*.d.ts', default: './element/components/*.js' },
  }
}
