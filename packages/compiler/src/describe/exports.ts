import { basename } from 'node:path'
import ts from 'typescript'
import type { Library } from '../read/program'
import { problemAt } from '../common/diagnostics'
import { Problem, shown } from '../common/problem'
import { NO_GENERICS, readGenerics } from './generics'
import { reachesHook } from './hooks'
import { componentsIn, isWrapped, type Component, type Export } from './model'
import { docOf, originsOf, resolved, tagsOf } from './origin'
import { PropReader } from './props'
import { membersOf, typeName } from './types'
import { ReactPropReader } from './react-props'
import { readUsage } from './usage'

/** How many groups may lie around a part. */
const MAX_DEPTH = 4
/** What any component or class may have. */
const STATICS =
  /^(defaultProps|displayName|contextType|prototype|source|renderClass|propTypes|\$\$typeof)$/

const pascal = (words: string): string =>
  words.replace(/(?:^|[^\p{L}\d]+)([\p{L}\d]?)/gu, (_, first: string) => first.toUpperCase())

/** `Counter` for the default export of `counter.tsx` or of a `function Counter`. */
function nameOfDefault(symbol: ts.Symbol, declaration: ts.Declaration): string {
  const own = ts.getNameOfDeclaration(declaration)?.getText() ?? symbol.name
  return pascal(
    own === 'default' ? basename(declaration.getSourceFile().fileName).replace(/\..*/, '') : own,
  )
}

/** Where some exports or members are found. */
interface Place {
  /** The probe's verdict on each of them. */
  verdicts: ts.Type
  /** The type of the module or the value that has them. */
  owner: ts.Type
  words: string[]
  from: Export['from']
  /** The values around them, so that a cycle ends. */
  around: ts.Type[]
}

class ExportReader {
  private readonly props: PropReader

  constructor(private readonly library: Library) {
    this.props = new (library.isReact ? ReactPropReader : PropReader)(library)
  }

  read(alias: ts.Symbol, place: Place): Export {
    const { library } = this
    const { checker } = library
    const key = alias.name
    const symbol = resolved(alias, checker)
    const declaration = symbol.valueDeclaration ?? symbol.declarations?.[0] ?? library.entry
    // The probe's `keyof` also has the values behind `export type *`.
    const verdict = place.owner.getProperty(key) && this.member(place.verdicts, key)
    const word =
      key !== 'default' ? key : place.words.length ? '' : nameOfDefault(symbol, declaration)
    const words = [...place.words, word].filter(Boolean)
    const origins = originsOf(declaration, library)
    const item: Export = {
      key,
      name: words.length > 1 ? words.map(pascal).join('') : words[0]!,
      words,
      from: { ...place.from, path: [...place.from.path, key] },
      kind: verdict ? 'value' : 'type',
      members: [],
      generics: NO_GENERICS,
      doc: docOf([declaration, ...origins]),
      declaration,
    }
    if (!verdict) return item

    const type = (item.type = checker.getTypeOfSymbol(symbol))
    if (this.isComponent(key, verdict)) item.kind = 'component'
    else if (
      /^use[A-Z]/.test(key) &&
      type.getCallSignatures().length &&
      reachesHook(declaration, library)
    )
      item.kind = 'hook'
    if (item.kind !== 'value') item.generics = readGenerics(type, library)
    if (item.kind === 'component')
      item.component = this.describe(item, verdict, [declaration, ...origins])

    const members = this.readMembers(item, symbol, verdict, place.around)
    if (members.some(isWrapped)) {
      item.members = members
      if (item.kind === 'value') item.kind = 'group'
    }
    return item
  }

  private member(type: ts.Type, name: string): ts.Type | undefined {
    const member = type.getProperty(name)
    return member && this.library.checker.getTypeOfSymbol(member).getNonNullableType()
  }

  /** A component has a capital, as it must in JSX, and the type of one. */
  private isComponent(key: string, verdict: ts.Type): boolean {
    const answer = this.member(verdict, 'isComponent')
    if (!/^(\p{Lu}|default$)/u.test(key) || !answer?.isStringLiteral() || answer.value === 'no')
      return false
    const props = membersOf(this.member(verdict, 'props')!)
    return (
      typeName(props.flatMap((type) => (type.isIntersection() ? type.types : type))) === 'Object'
    )
  }

  private describe({ words, generics }: Export, verdict: ts.Type, origins: ts.Node[]): Component {
    const body = origins.at(-1)
    const tags = tagsOf(origins)
    // Another export of the same function must not take its element's name.
    if (words.length === 1 && !tagsOf(origins.slice(0, 1)).has('tag')) tags.delete('tag')
    const typed = this.props.read(this.member(verdict, 'props')!, generics.choice)
    // React's code gets all that it is given, and joins it itself.
    if (this.library.isReact)
      return { ...typed, usage: readUsage(undefined, this.library), body, tags }
    const usage = readUsage(body, this.library)
    const has = (name: string): boolean => typed.props.some((prop) => prop.name === name)
    const isLoose =
      typed.props.every(({ name }) => name === 'children' || name === 'ref') ||
      /\.m?jsx?$/.test(body?.getSourceFile().fileName ?? '')
    const untyped =
      isLoose && !typed.element
        ? [...usage.reads].filter((name) => !has(name) && !(name in Object.prototype))
        : []
    const props = [...typed.props, ...untyped.map((name) => this.props.untyped(name))]
    return { ...typed, props, usage, body, tags }
  }

  private readMembers(
    item: Export,
    symbol: ts.Symbol,
    verdict: ts.Type,
    around: ts.Type[],
  ): Export[] {
    const { checker, modules } = this.library
    const type = item.type!
    const isObject = type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
    const isHelper =
      !item.component && type.getCallSignatures().length + type.getConstructSignatures().length
    if (
      !isObject ||
      isHelper ||
      checker.isArrayLikeType(type) ||
      around.includes(type) ||
      around.length === MAX_DEPTH
    )
      return []
    // A module's members are imported from it, so that a bundler can leave out the others.
    const module =
      ts.isSourceFile(item.declaration) && modules.has(item.declaration) && item.declaration
    const symbols = module ? checker.getExportsOfModule(symbol) : type.getProperties()
    const place: Place = {
      verdicts: this.member(verdict, 'members')!,
      owner: type,
      words: item.words,
      from: module ? { ...item.from, module, path: [] } : item.from,
      around: [...around, type],
    }
    return symbols
      .filter(({ name }) => !name.startsWith('__@') && !(item.component && STATICS.test(name)))
      .map((member) => this.read(member, place))
  }
}

/** A part gives way to an export of the same name. Some file systems take two cases for one. */
function makeNamesUnique(exports: Export[]): void {
  const taken = new Set<string>()
  for (let level = exports; level.length; level = level.flatMap(({ members }) => members)) {
    const named = level.filter(({ kind }) => kind !== 'type')
    const rank = ({ key, kind }: Export): number => +(key === 'default') + +(kind !== 'component')
    for (const item of named.toSorted((a, b) => rank(a) - rank(b))) {
      while (taken.has(item.name.toLowerCase())) item.name += '_'
      taken.add(item.name.toLowerCase())
    }
  }
}

function readEntry(
  reader: ExportReader,
  name: string,
  library: Library,
  earlier: Export[],
): Export[] {
  const { checker } = library
  const entry = library.entries.get(name)!
  const module = checker.getSymbolAtLocation(entry)
  const verdicts = checker.getTypeOfSymbol(library.typeNamed('Verdicts').getProperty(`/${name}`)!)
  if (!module) return []
  const from = { entry, module: entry, path: [] }
  const place = { verdicts, owner: checker.getTypeOfSymbol(module), words: [], from, around: [] }
  const exports = checker.getExportsOfModule(module).map((symbol) => {
    const item = reader.read(symbol, place)
    const twin =
      isWrapped(item) && earlier.find((other) => isWrapped(other) && other.name === item.name)
    if (!twin) return item
    if (twin.declaration === item.declaration && twin.key === item.key) return twin
    // An icon called `Menu` beside the component is <my-ui-icons-menu>.
    return reader.read(symbol, { ...place, words: [pascal(name)] })
  })

  const main = exports.find(({ key, component }) => key === 'default' && component)
  const twin = exports.find(({ key }) => key === main?.name)
  if (main && twin && twin.declaration !== main.declaration)
    throw problemAt(
      main.declaration,
      `the default export goes by ${main.name}, which another export has. Rename one.`,
    )
  return exports
}

/** Sorts each entry's exports, and describes its components. */
export function readExports(library: Library): Map<string, Export[]> {
  const reader = new ExportReader(library)
  const entries = new Map<string, Export[]>()
  const all = (): Export[] => [...new Set([...entries.values()].flat())]
  for (const name of library.entries.keys())
    entries.set(name, readEntry(reader, name, library, all()))
  if (!componentsIn(all()).length) {
    throw new Problem(
      `${shown(library.entry.fileName)}:1:1: it exports no component. A component's name starts with a capital, and it takes props and returns a tree.`,
    )
  }
  makeNamesUnique(all())
  return entries
}
