import { basename } from 'node:path'
import ts from 'typescript'
import { problemAt } from '../diagnostics'
import { Problem, shown } from '../problem'
import type { Library } from './program'

export interface Prop {
  name: string
  /** `content` takes a tree, `event` is a callback named `on…`, and `bound` takes a binding. */
  kind: 'value' | 'content' | 'event' | 'bound'
  /** The type of its value, as `defineElement` names it. */
  type: 'String' | 'Number' | 'Boolean' | 'Object'
  isOptional: boolean
}

export interface Component {
  /** The name of the export, which may be `default`. */
  exported: string
  /** An identifier that no other export has. */
  name: string
  /** Its doc comment's text. */
  about: string
  /** The text after each `@tag` in its doc comment. */
  tags: Map<string, string>
  declaration: ts.Node
  props: Prop[]
}

export interface Exports {
  components: Component[]
  /** The names of the other values. */
  values: string[]
  types: string[]
}

function membersOf(type: ts.Type): readonly ts.Type[] {
  return (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Never)),
  )
}

function typeName(members: readonly ts.Type[]): Prop['type'] {
  const has = (type: ts.Type, flags: number): boolean =>
    !!(type.flags & flags) || (type.isIntersection() && type.types.some((part) => has(part, flags)))
  // Only an attribute is parsed, and where text is allowed it should stay text.
  if (members.some((type) => has(type, ts.TypeFlags.StringLike))) return 'String'
  if (members.length && members.every((type) => has(type, ts.TypeFlags.NumberLike))) return 'Number'
  if (members.length && members.every((type) => has(type, ts.TypeFlags.BooleanLike)))
    return 'Boolean'
  return 'Object'
}

function classify(
  name: string,
  members: readonly ts.Type[],
  library: Library,
): Pick<Prop, 'kind' | 'type'> {
  const checker = library.program.getTypeChecker()
  const known = members.filter(({ flags }) => !(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)))
  const bindings = known.filter((type) =>
    checker.isTypeAssignableTo(type, library.typeNamed('Bound')),
  )
  if (bindings.length) {
    const values = bindings.flatMap((binding) =>
      membersOf(
        checker
          .getTypeOfSymbol(binding.getProperty('get')!)
          .getCallSignatures()[0]!
          .getReturnType(),
      ),
    )
    return { kind: 'bound', type: typeName(values) }
  }
  const tree = library.typeNamed('Tree')
  if (name === 'children' || known.includes(tree)) return { kind: 'content', type: 'String' }
  const isCallback = known.length
    ? /^on./.test(name) && known.some((type) => type.getCallSignatures().length)
    : /^on[A-Z]/.test(name)
  return { kind: isCallback ? 'event' : 'value', type: known.length ? typeName(known) : 'String' }
}

function readProps(props: ts.Type, library: Library): Prop[] {
  const checker = library.program.getTypeChecker()
  const common = library.typeNamed('Common')
  // A union of shapes has the props of them all.
  const shapes = membersOf(props)
  const symbols = new Map<string, ts.Symbol[]>()
  for (const symbol of shapes.flatMap((shape) => checker.getPropertiesOfType(shape)))
    symbols.set(symbol.name, [...(symbols.get(symbol.name) ?? []), symbol])

  return [...symbols].flatMap(([name, all]) => {
    const isOwn = all.some(({ declarations }) =>
      declarations?.some((at) => library.modules.has(at.getSourceFile())),
    )
    // What a component inherits from `HtmlProps` and every element has already.
    if (!isOwn && name !== 'children' && common.getProperty(name)) return []
    const members = all.flatMap((symbol) => membersOf(checker.getTypeOfSymbol(symbol)))
    const isOptional =
      all.length < shapes.length || all.some(({ flags }) => flags & ts.SymbolFlags.Optional)
    return { name, isOptional, ...classify(name, members, library) }
  })
}

/** `Counter` for the default export of `counter.tsx` or of a `function Counter`. */
function nameOfDefault(symbol: ts.Symbol, declaration: ts.Declaration): string {
  const own = ts.getNameOfDeclaration(declaration)?.getText() ?? symbol.name
  const words =
    own === 'default' ? basename(declaration.getSourceFile().fileName).replace(/\..*/, '') : own
  return words.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, first: string) => first.toUpperCase())
}

/** Sorts the entry's exports. A component has a capital, as it must in JSX, and the type of one. */
export function readExports(library: Library): Exports {
  const checker = library.program.getTypeChecker()
  const module = checker.getSymbolAtLocation(library.entry)
  const symbols = module ? checker.getExportsOfModule(module) : []
  const result: Exports = { components: [], values: [], types: [] }
  const memberOf = (type: 'IsComponent' | 'Props', name: string): ts.Type | undefined => {
    const member = library.typeNamed(type).getProperty(name)
    return member && checker.getTypeOfSymbol(member)
  }

  for (const alias of symbols) {
    const exported = alias.name
    const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias
    const verdict = memberOf('IsComponent', exported)
    const declaration = symbol.valueDeclaration
    const props = memberOf('Props', exported)
    if (!verdict || !declaration || !props) result.types.push(exported)
    else if (
      !/^(\p{Lu}|default$)/u.test(exported) ||
      !verdict.isStringLiteral() ||
      verdict.value === 'no' ||
      typeName(membersOf(props).flatMap((type) => (type.isIntersection() ? type.types : type))) !==
        'Object'
    )
      result.values.push(exported)
    else {
      const name = exported === 'default' ? nameOfDefault(symbol, declaration) : exported
      const twin = exported === 'default' && symbols.find((other) => other.name === name)
      if (
        twin &&
        (twin.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(twin) : twin) !== symbol
      )
        throw problemAt(
          declaration,
          `the default export goes by ${name}, which another export has. Rename one.`,
        )
      result.components.push({
        exported,
        name,
        about: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
        tags: new Map(
          symbol
            .getJsDocTags(checker)
            .map((tag) => [tag.name, ts.displayPartsToString(tag.text).trim()]),
        ),
        declaration,
        props: readProps(props, library),
      })
    }
  }
  if (!result.components.length) {
    throw new Problem(
      `${shown(library.entry.fileName)}:1:1: it exports no component. A component's name starts with a capital, and it takes props and returns a tree.`,
    )
  }
  return result
}
