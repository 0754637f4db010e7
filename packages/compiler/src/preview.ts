// The package as the workbench uses it: in memory, on the project's own vdtree, and with a list of its components.

import { mkdirSync, realpathSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { callbackOf } from 'vdtree-border'
import { canonical } from 'vdtree-rules'
import { pairsOf } from './describe/description'
import { componentsIn, titleOf, type ComponentExport } from './describe/model'
import { libraryFor, quote, source, type Context } from './emit/module'
import { readElements } from './emit/targets/element/model'
import { compile } from './phases'
import { readOptions } from './read/options'
import { COPY } from './transform/react/copies'

export { build as esbuild } from 'esbuild'
export { RUNTIME_NAMES } from './read/own'

/** A component that is built with the library, so that every host can show a component of a test's own. */
const RUNNER = `import type { Child } from 'vdtree'

interface Props {
  work: object
  show(scope: { tree: unknown; children: unknown }): Child
  children?: Child
}

export function WorkbenchRunner({ work, show, children, ...rest }: Props): Child {
  return (work as { run(show: unknown, rest: unknown): Child }).run((tree: unknown) => show({ tree, children }), rest)
}
`

/** The same in React's types. `faces.js` sets `border.toTree`, since what the work gives may be inside a tree. */
const REACT_RUNNER = `import type { ReactNode } from 'react'

interface Props {
  work: object
  show(scope: { tree: unknown; children: unknown }): ReactNode
  children?: ReactNode
}

export const border = { toTree: (content: unknown) => content }

export function WorkbenchRunner({ work, show, children, ...rest }: Props): ReactNode {
  return (work as { run(show: unknown, rest: unknown): ReactNode }).run((tree: unknown) => border.toTree(show({ tree, children })), rest)
}
`

export interface Request {
  root: string
  /** A folder for a file of its own. */
  cache: string
  targets: string[]
  /** `undefined` leaves that to the package's options. */
  optimize: false | undefined
}

export interface Preview {
  files: Map<string, string>
  /** The file that each of the library's modules has become, by its real path. */
  modules: Map<string, string>
  warnings: string[]
}

/** A `Face` of the workbench's, but for its `component`. */
function faceOf(item: ComponentExport, tag: string | undefined): object {
  const { props, methods, body, isReact } = item.component
  const own = props.filter(({ isInherited, name }) => !isInherited || name === 'children')
  const ofBound = isReact ? pairsOf(item.component).map(({ name }) => callbackOf(name)) : []
  const hasSeveral = own.filter(
    ({ name, kind, values }) =>
      !ofBound.includes(name) &&
      values.some(
        (type) =>
          kind === 'event' &&
          type.getCallSignatures().some(({ parameters }) => parameters.length > 1),
      ),
  )
  return {
    title: titleOf(item),
    tag,
    kinds: Object.fromEntries(own.map(({ name, kind }) => [name, kind])),
    withArguments: hasSeveral.map(({ name }) => name),
    hasMethods: methods.length > 0,
    lends: isReact
      ? own.some(({ name }) => name === 'asChild')
      : /\bAsChild\b/.test(body?.getText() ?? ''),
  }
}

/** Adds `faces.js`, and for each target a list of its components in the same order. */
function addLists(context: Context): void {
  const { files, targets, exports, library } = context
  const items = componentsIn(exports)
  const elements = targets.includes('element')
    ? readElements({ ...context, warnings: [] })
    : undefined
  const valueOf = (item: ComponentExport, at: number): string =>
    source(item).replace('lib', `lib${at}`)
  const faces = items.map((item, at) => {
    const component = library.isReact ? `c${at}, type: ${valueOf(item, at)}` : valueOf(item, at)
    return `{ ...${quote(faceOf(item, elements?.get(item)!.tag))}, component: ${component} }`
  })
  const modulesFrom = (pathOf: (item: ComponentExport) => string): string =>
    items.map((item, at) => `import * as lib${at} from ${pathOf(item)}\n`).join('')
  const wrappersIn = (folder: string): string =>
    items.map(({ name }, at) => `import c${at} from './${folder}/components/${name}.js'\n`).join('')
  // The runner's entry is the last.
  const last = items.length - 1
  const forReact = `${wrappersIn('trees')}import { toTree } from 'vdtree-compat/#border'\nlib${last}.border.toTree = toTree\n`
  const camel = [...library.attributes]
    .filter((name) => /[A-Z]/.test(name) && name !== 'onDblClick')
    .map((name) => [canonical(name), name])
  files.set(
    'faces.js',
    `${modulesFrom((item) => libraryFor(item, context, './'))}${library.isReact ? forReact : ''}
export const faces = [${faces.join(',\n')}]
export const camel = new Map(${quote(camel)})`,
  )
  for (const target of targets)
    files.set(
      `${target}.js`,
      `${wrappersIn(target === 'dom' ? 'trees' : target)}\nexport default [${items.map((_, at) => `c${at}`)}]`,
    )
  if (!library.isReact || !targets.includes('react')) return
  const copyOf = (item: ComponentExport): string => {
    const path = `lib/${library.modules.get(item.from.module)}`
    return quote(`./${path}${files.has(`${path}${COPY}.js`) ? COPY : ''}.js`)
  }
  const values = items.map((item, at) =>
    at < last ? valueOf(item, at) : `toReactComponent(${valueOf(item, at)})`,
  )
  files.set(
    'react.js',
    `${modulesFrom(copyOf)}import { toReactComponent } from 'vdtree-react'\n\nexport default [${values}]`,
  )
}

/** `inputs` gets the files that were read. */
export async function preview(
  { root, cache, targets, optimize }: Request,
  inputs: Set<string>,
): Promise<Preview> {
  const options = readOptions({ out: join(cache, 'package'), targets, optimize }, inputs, root)
  const runner = join(cache, 'runner.ts')
  mkdirSync(cache, { recursive: true })
  writeFileSync(runner, options.isReact ? REACT_RUNNER : RUNNER)
  options.entries.set('vdtree-workbench', runner)
  const { emitted, warnings } = await compile(options, inputs)
  const { context } = emitted
  addLists(context)
  const modules = [...context.library.modules].map(
    ([{ fileName }, name]) => [realpathSync(fileName), `lib/${name}.js`] as const,
  )
  return { files: context.files, modules: new Map(modules), warnings }
}
