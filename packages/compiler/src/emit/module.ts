// What the targets' generated modules have in common: a file for each component and hook, and an index.

import { posix } from 'node:path'
import ts from 'typescript'
import type { Description } from 'vdtree-border'
import type { Files } from '../common/files'
import type { Needs } from './needs'
import type { ReactPlan } from './react-needs'
import type { Library } from '../read/program'
import { descriptionOf } from '../describe/description'
import { titleOf, type ComponentExport, type Export } from '../describe/model'
import type { Warning } from '../describe/warnings'
import type { BuiltLibrary } from '../read/built'
import type { Project } from '../read/manifest'
import type { ReactUse } from '../transform/from-react/copies'
import type { ShadowSheet } from './styles'
import type { TargetName } from '../read/targets'

export interface Context {
  library: Library
  project: Project
  /** Each entry's exports by its name, and those of them all. */
  entries: Map<string, Export[]>
  exports: Export[]
  sheets: ShadowSheet[]
  /** The built libraries that it imports. */
  bases: BuiltLibrary[]
  files: Files
  /** The modules under `lib/` that do something by being loaded. */
  effects: Set<string>
  prefix: string
  warnings: Warning[]
  targets: TargetName[]
  needsOf(item: Export): Needs
  react: ReactPlan
  /** Set for a library that is written in React. */
  reactUse: ReactUse | undefined
}

/** A part of `exports` in `package.json`. */
export type Exports = Record<string, string | Record<string, unknown>>

/** Adds a target's files, and returns its exports. */
export type Target = (context: Context) => Exports

/** A module and its declarations. */
export type Code = [js: string, types: string]

export const quote = (value: unknown): string => JSON.stringify(value)

const isName = (text: string): boolean => /^[\p{L}_$][\p{L}\d_$]*$/u.test(text)

/** A name as the key of an object or an interface, or as the name of an export. */
export const keyOf = (name: string): string => (isName(name) ? name : quote(name))

/** Indents each line. */
export const indented = (text: string): string => text.replace(/^(?=.)/gm, '  ')

/** The value in generated code, once that has the line of `importOf`. Its type is `typeof` this. */
export function source({ from }: Export): string {
  return `lib${from.path.map((key) => (isName(key) ? `.${key}` : `[${quote(key)}]`)).join('')}`
}

/** The same, under the name by which consumers know it, for their tools and for messages. */
export function named(item: Export): string {
  const [value, title] = [source(item), titleOf(item)]
  const body = item.component?.body
  const own =
    body && (ts.isFunctionLike(body) || ts.isClassLike(body)) && ts.getNameOfDeclaration(body)
  const isRight = !item.component || title === 'default' || (own && own.getText() === title)
  // `Reflect.set` leaves a frozen function as it is.
  return isRight ? value : `(Reflect.set(${value}, "displayName", ${quote(title)}), ${value})`
}

/** The library's module for an export, as a file two folders down imports it. */
export function libraryFor({ from }: Export, { library }: Context, up = '../../'): string {
  return quote(`${up}lib/${library.modules.get(from.module)}.js`)
}

/** The line that runs the effects of an export's entry first, where it is reached from another module. */
export function effectsFor({ from }: Export, { library, effects }: Context): string {
  const path = `lib/${library.modules.get(from.entry)}.js`
  return from.module !== from.entry && effects.has(path) ? `import ${quote(`../../${path}`)}\n` : ''
}

/** What the hosts that embed the DOM renderer read of a description. */
export const FOR_EMBEDDING = [
  'names',
  'models',
  'contents',
  'slots',
  'components',
  'style',
  'rest',
  'joins',
] as const

/** Some of a component's description, as code. */
export function describe(
  { component }: ComponentExport,
  fields: readonly (keyof Description)[],
  more?: object,
): string {
  const description = descriptionOf(component)
  const entries = [
    ...fields.map((field) => [field, description[field]]),
    ...Object.entries(more ?? {}),
  ]
  const lines = entries
    .filter(([, value]) => value)
    .map(([field, value]) => `  ${field}: ${quote(value)},\n`)
  return `{\n${lines.join('')}}`
}

export interface Module {
  /** The file of a component, whose default export it is. Its declarations export `<Name>Props` if `hasProps`. */
  component(item: ComponentExport): Code
  /** The same for a hook. Without this, a hook passes through as it is. */
  hook?(item: Export): Code
  /** Where those files go, if not in the target's own folder. */
  folder?: string
  hasProps?: boolean
  /** The function that puts parts on a component, and the line that imports it. */
  withParts?: [name: string, line: string]
  /** What the index also exports, by module, unless the library has taken the name. */
  extras?: Record<string, string[]>
  /** The condition by which the host's tools know a package that they must compile. */
  condition?: string
  /** The module that has a leaner version of one of those, with the same type. */
  leaner?: Record<string, string>
}

class Writer {
  constructor(
    private readonly context: Context,
    private readonly name: string,
    private readonly module: Module,
  ) {}

  /** The lines by which a module exports `items`. `up` leads from it to the package's root. */
  exportAll(items: Export[], up: string): Code {
    const [js, types]: [string[], string[]] = [[], []]
    const values = new Set(items.filter(({ kind }) => kind !== 'type').map(({ key }) => key))
    const shadowed = new Set<string>()
    for (const item of items.toSorted((a, b) => +(a.kind === 'type') - +(b.kind === 'type'))) {
      const [key, path] = [keyOf(item.key), this.write(item)]
      const from = path ? this.specifier(up, path) : libraryFor(item, this.context, up)
      const line = !path
        ? `export { ${key} } from ${from}`
        : item.kind === 'group'
          ? `export * as ${key} from ${from}`
          : `export { default as ${key} } from ${from}`
      if (item.kind === 'type') {
        if (!shadowed.has(item.key)) types.push(line.replace('export', 'export type'))
        continue
      }
      js.push(line)
      types.push((item.kind === 'group' ? item.doc : '') + line)
      const propsName = `${item.key === 'default' ? item.name.replace(/_+$/, '') : item.key}Props`
      if (
        !item.component ||
        !this.module.hasProps ||
        values.has(propsName) ||
        shadowed.has(propsName)
      )
        continue
      shadowed.add(propsName)
      const renamed =
        propsName === `${item.name}Props` ? propsName : `${item.name}Props as ${keyOf(propsName)}`
      types.push(
        `export type { ${renamed} } from ${this.specifier(up, this.pathOf('components', item))}`,
      )
    }
    return [js.join('\n'), types.join('\n')]
  }

  /** An index stands in the folder of its components. */
  private specifier(up: string, path: string): string {
    const own = `${this.name}/`
    return quote(up === '../' && path.startsWith(own) ? `./${path.slice(own.length)}` : up + path)
  }

  private pathOf(kind: 'components' | 'groups', { name }: Export): string {
    return `${this.module.folder ?? this.name}/${kind}/${name}.js`
  }

  private add(path: string, [js, types]: Code): string {
    this.context.files
      .set(path, `${js.trim()}\n`)
      .set(path.replace(/js$/, 'd.ts'), `${types.trim()}\n`)
    return path
  }

  /** Writes an export's files, and returns the one that exports it. A plain export of a module needs none. */
  private write(item: Export): string | undefined {
    const { module } = this
    if (item.kind === 'group') {
      const [js, types] = this.exportAll(item.members, '../../')
      const first = effectsFor(item.members[0]!, this.context)
      return this.add(this.pathOf('groups', item), [first + js, types])
    }
    const code = item.component
      ? module.component(item as ComponentExport)
      : item.kind === 'hook' && module.hook?.(item)
    if (!code) return item.from.path.length > 1 ? this.writeMember(item) : undefined
    const path = this.add(this.pathOf('components', item), code)
    return item.members.length ? this.writeWithParts(item, path) : path
  }

  /** A plain member of an object that holds components. */
  private writeMember(item: Export): string {
    const from = libraryFor(item, this.context)
    return this.add(this.pathOf('groups', item), [
      `import * as lib from ${from}\n\nexport default ${source(item)}`,
      `import type * as lib from ${from}\n\n${item.doc}declare const value: typeof ${source(item)}\nexport default value`,
    ])
  }

  private writeWithParts(item: Export, own: string): string {
    const [assign, line] = this.module.withParts ?? ['Object.assign', '']
    const parts = item.members.map((part) => ({ part, path: this.write(part)! }))
    const imports = [
      `import Whole from ${quote(`../../${own}`)}`,
      ...parts.map(
        ({ part, path }) =>
          `import ${part.kind === 'group' ? '* as ' : ''}$${part.name} from ${quote(`../../${path}`)}`,
      ),
    ].join('\n')
    const members = (value: (part: Export) => string): string =>
      indented(parts.map(({ part }) => `${value(part)},\n`).join(''))
    return this.add(this.pathOf('groups', item), [
      `${line}\n${imports}\n\nexport default /* @__PURE__ */ ${assign}(Whole, {\n${members((part) => `${keyOf(part.key)}: $${part.name}`)}})`,
      `${imports}\n\n${item.doc}declare const $${item.name}: typeof Whole & {\n${members((part) => `${part.doc}${keyOf(part.key)}: typeof $${part.name}`)}}\nexport default $${item.name}`,
    ])
  }
}

/** Adds a module and its declarations, and returns the package's export for it, which has the same path. */
export function addExport(
  files: Files,
  path: string,
  [js, types]: Code,
  condition?: string,
): Exports {
  files.set(`${path}.js`, `${js || 'export {}'}\n`).set(`${path}.d.ts`, `${types || 'export {}'}\n`)
  const module = `./${path}.js`
  return {
    [`./${path}`.replace(/\/index$/, '')]: {
      types: `./${path}.d.ts`,
      ...(condition && { [condition]: module }),
      default: module,
    },
  }
}

/** Calls `add` for each entry, with the path of its module in a folder, and the way from there to the package's root. */
export function eachEntry(
  { entries }: Context,
  folder: string,
  add: (path: string, exports: Export[], up: string, entry: string) => Exports,
): Exports {
  const all = [...entries].map(([entry, exports]) => {
    const path = posix.join(folder, entry || 'index')
    return add(path, exports, '../'.repeat(path.split('/').length - 1) || './', entry)
  })
  return Object.assign({}, ...all)
}

/** Adds a module for each entry, and all that they import. The exports that need no converting pass through. */
export function addModule(context: Context, name: string, module: Module): Exports {
  const writer = new Writer(context, name, module)
  return eachEntry(context, name, (path, exports, up, entry) => {
    const extras = (leaner: Module['leaner']): string[] =>
      Object.entries((!entry && module.extras) || {}).flatMap(([from, names]) =>
        names
          .filter((name) => !exports.some(({ key }) => key === name))
          .map((name) => `\nexport { ${name} } from ${quote(leaner?.[name] ?? from)}`),
      )
    const code = writer
      .exportAll(exports, up)
      .map((text, index) => text + extras(index ? {} : module.leaner).join(''))
    return addExport(context.files, path, code as Code, module.condition)
  })
}
