// What the targets' generated modules have in common.

import type { Component, Exports, Prop } from '../build/exports'
import type { Files } from '../build/files'
import { HOST } from '../build/runtime'

export interface Context extends Exports {
  files: Files
  /** The path of the library's own entry. */
  main: string
  prefix: string
}

/** Adds a target's files, and returns its part of `exports` in `package.json`. */
export type Target = (context: Context) => Record<string, Record<string, string>>

export const quote = (value: unknown): string => JSON.stringify(value)

export function propsOfKind({ props }: Component, ...kinds: Prop['kind'][]): Prop[] {
  return props.filter(({ kind }) => kinds.includes(kind))
}

/** The component in the generated JavaScript. In its declarations, it is `typeof` this. */
export function source({ exported }: Component): string {
  return `lib.${exported}`
}

/** A name for what is made of a component. It cannot clash with an import, or with `default`'s twin. */
export function local({ exported }: Component): string {
  return `$${exported}`
}

/** The component, made to take a plain value and a callback wherever it wants a binding. */
export function withModels(component: Component, isControlled: boolean): string {
  const bound = propsOfKind(component, 'bound')
  const empty = { String: '', Number: 0, Boolean: false, Object: undefined }
  const models = bound.map(({ name, type, isOptional }) => ({
    name,
    empty: empty[type],
    isOptional,
  }))
  return bound.length
    ? `/* @__PURE__ */ withModels(${source(component)}, ${quote(models)}, ${isControlled})`
    : source(component)
}

export function docComment({ about }: Component): string {
  return about && `/** ${about.replaceAll('*/', '*\\/').replaceAll('\n', '\n * ')} */\n`
}

export interface Module {
  /** Its first lines, in JavaScript and in the declarations. */
  head: [js: string, types: string]
  /** The statements that declare a component under its `local` name. */
  declare(component: Component): [js: string, types: string]
  /** The type of a component's props in this host, which is exported as `<Name>Props`. */
  propsType?(component: Component): string
  /** What it also exports, by module, unless the library has taken the name. */
  extras?: Record<string, string[]>
}

/** Adds `<folder>/index.js` and its declarations. The exports that are not components pass through. */
export function addModule(
  context: Context,
  folder: string,
  module: Module,
): Record<string, string> {
  const { components, values, types, files } = context
  const main = quote(`../${context.main}`)
  const js = [module.head[0], `import * as lib from ${main}`]
  const dts = [module.head[1], `import type * as lib from ${main}`]
  const taken = new Set([...values, ...components.map(({ exported }) => exported)])
  const shadowed = new Set<string>()
  const declared = components.map((component) => [component, ...module.declare(component)] as const)
  if (declared.some(([, code]) => code.includes('withModels(')))
    js.push(`import { withModels } from '${HOST}'`)

  for (const [component, code, declaration] of declared) {
    const exportLine = `export { ${local(component)} as ${component.exported} }`
    js.push('', code, exportLine)
    dts.push('', docComment(component) + declaration, exportLine)
    const propsName = `${component.name}Props`
    if (!module.propsType || taken.has(propsName) || shadowed.has(propsName)) continue
    shadowed.add(propsName)
    dts.push(`export type ${propsName} = ${module.propsType(component)}`)
  }

  const passing = (keyword: string, names: string[], from: string): string[] =>
    names.length ? [`${keyword} { ${names.join(', ')} } from ${from}`] : []
  const rest = [
    '',
    ...passing('export', values, main),
    ...Object.entries(module.extras ?? {}).flatMap(([from, names]) =>
      passing(
        'export',
        names.filter((name) => !taken.has(name) && !types.includes(name)),
        quote(from),
      ),
    ),
  ]
  dts.push(
    ...rest,
    ...passing(
      'export type',
      types.filter((name) => !shadowed.has(name)),
      main,
    ),
  )
  files.set(`${folder}/index.js`, `${[...js, ...rest].join('\n').trim()}\n`)
  files.set(`${folder}/index.d.ts`, `${dts.join('\n').trim()}\n`)
  return { types: `./${folder}/index.d.ts`, default: `./${folder}/index.js` }
}
