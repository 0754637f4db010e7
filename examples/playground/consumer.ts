// The lines that a consumer of the built package would write in each host.

import type { Use } from './messages'

type Value = Use['props'][number][1]

interface Syntax {
  tag?: string
  head: string
  /** A prop whose value is an expression, and one that is bound to the variable of its name. */
  expression(prop: string, code: string): string
  bound(prop: string): string
  handler(prop: string): string
  text?(prop: string): string
}

const dashed = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '-$&').toLowerCase()
const capital = (name: string): string => name[0]!.toUpperCase() + name.slice(1)
const escaped = (text: string): string =>
  text.replace(/[&"<{}]/g, (char) => `&#${char.charCodeAt(0)};`)

function syntaxes(name: string): Record<string, Syntax> {
  const from = (host: string): string => `import { ${name} } from 'my-ui/${host}'`
  const tag = `my-ui-${dashed(name)}`
  const jsx = {
    expression: (prop: string, code: string) => `${prop}={${code}}`,
    handler: (prop: string) => `${prop}={${prop}}`,
  }
  const listened = (prop: string, read: string): string =>
    `${prop}={${read}} on${capital(prop)}Change={set${capital(prop)}}`
  return {
    React: { ...jsx, head: from('react'), bound: (prop) => listened(prop, prop) },
    Svelte: {
      ...jsx,
      head: `<script>\n  ${from('svelte')}\n</script>`,
      bound: (prop) => `bind:${prop}`,
      handler: (prop) => `${prop.toLowerCase()}={${prop}}`,
    },
    Vue: {
      head: `<script setup>\n${from('vue')}\n</script>`,
      expression: (prop, code) => `:${dashed(prop)}="${code}"`,
      bound: (prop) => `v-model${prop === 'value' ? '' : `:${dashed(prop)}`}="${prop}"`,
      handler: (prop) => `@${dashed(prop.slice(2))}="${prop}"`,
    },
    Angular: {
      tag,
      head: `${from('angular')}\n// @Component({ imports: [${name}], … })`,
      expression: (prop, code) => `[${prop}]="${code}"`,
      bound: (prop) => `[(${prop})]="${prop}"`,
      handler: (prop) => `(${prop[2]!.toLowerCase()}${prop.slice(3)})="${prop}($event)"`,
    },
    Solid: { ...jsx, head: from('solid'), bound: (prop) => listened(prop, `${prop}()`) },
    HTML: {
      tag,
      head: '<script type="module" src="my-ui/element/index.js"></script>',
      // The others are properties and events of the element.
      expression: (prop, code) => (code === prop ? '' : `${dashed(prop)}="${code}"`),
      bound: () => '',
      handler: () => '',
      text: dashed,
    },
  }
}

function attribute(syntax: Syntax, prop: string, value: Value): string {
  if (typeof value === 'string') return `${syntax.text?.(prop) ?? prop}="${escaped(value)}"`
  if (typeof value !== 'object') return syntax.expression(prop, `${value}`)
  if (value.kind === 'binding') return syntax.bound(prop)
  return /^on./.test(prop) ? syntax.handler(prop) : syntax.expression(prop, prop)
}

export function consumerLines({ name, props, children }: Use): [host: string, code: string][] {
  return Object.entries(syntaxes(name)).map(([host, syntax]) => {
    const { tag = name, head } = syntax
    const opening = [tag, ...props.map(([prop, value]) => attribute(syntax, prop, value))]
      .filter(Boolean)
      .join(' ')
    const markup =
      children || host === 'HTML' ? `<${opening}>${escaped(children)}</${tag}>` : `<${opening} />`
    return [host, `${head}\n\n${host === 'Vue' ? `<template>\n  ${markup}\n</template>` : markup}`]
  })
}
