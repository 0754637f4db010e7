import ts from 'typescript'
import { canonical } from 'vdtree-rules'
import type { Library } from '../read/program'
import { walk } from '../common/syntax'
import { emptyOf } from './empty'
import type { Choice, Component, Prop, Shape } from './model'
import { calledIn, docOf } from './origin'
import { ShapeCache } from './shape-cache'
import { isTree, isUnknown, membersOf, typeName } from './types'

/** How far into a prop's value content and components are looked for. */
const MAX_DEPTH = 4
/** With fewer of an element's props than this, the author has picked them one by one. */
const MANY = 100

/** Reads the props of a library's components from their types. */
export class PropReader {
  protected readonly checker: ts.TypeChecker
  /** Where each function type that the library uses as a tag is declared. */
  private readonly usedAsTags = new Set<ts.Node | undefined>()
  /** The camel-case spelling of each attribute and event, by its canonical name. */
  private readonly camel = new Map<string, string>()
  private readonly shapes = new ShapeCache((members, depth) => this.shapeOf(members, depth))

  constructor(protected readonly library: Library) {
    const checker = (this.checker = library.checker)
    for (const name of library.attributes)
      if (/[A-Z]/.test(name) && name !== 'onDblClick') this.camel.set(canonical(name), name)
    for (const file of library.modules.keys()) {
      walk(file, (node) => {
        const tag = ts.isJsxOpeningLikeElement(node)
          ? /^[A-Z]|\./.test(node.tagName.getText()) && node.tagName
          : /^(h|createElement)$/.test(calledIn(node) ?? '') &&
            (node as ts.CallExpression).arguments[0]
        for (const type of tag ? membersOf(checker.getTypeAtLocation(tag)) : [])
          for (const { declaration } of type.getCallSignatures()) this.usedAsTags.add(declaration)
      })
    }
  }

  read(props: ts.Type, choice: Choice | undefined): Omit<Component, 'usage' | 'body' | 'tags'> {
    const { checker, library } = this
    // A union of shapes has the props of them all.
    const shapes = membersOf(props)
    const symbols = new Map<string, ts.Symbol[]>()
    for (const symbol of shapes.flatMap((shape) => checker.getPropertiesOfType(shape)))
      symbols.set(symbol.name, [...(symbols.get(symbol.name) ?? []), symbol])
    const typesOf = (name: string): ts.Type[] =>
      symbols.get(name)?.flatMap((symbol) => membersOf(checker.getTypeOfSymbol(symbol))) ?? []

    const isForeign = (name: string): boolean =>
      name !== 'children' && this.isForeign(name, symbols.get(name)!)
    const foreign = [...symbols.keys()].filter(isForeign)
    const inherits = foreign.length >= MANY
    const tags = inherits
      ? this.tagsOf(typesOf(foreign.find((name) => name.startsWith('on')) ?? ''))
      : []
    const tagChoice =
      tags.length && choice?.values.every((tag) => tags.includes(tag)) ? choice : undefined
    // The type has only what all the tags share.
    for (const tag of tagChoice?.values ?? [])
      for (const symbol of checker
        .getTypeOfSymbol(library.typeNamed('Elements').getProperty(tag)!)
        .getProperties())
        if (!symbols.has(symbol.name)) symbols.set(symbol.name, [symbol])
    if (inherits) this.inherit?.(symbols, foreign, tags[0] ?? 'section')
    const common = library.typeNamed('Common')
    const list = [...symbols].flatMap(([name, all]): Prop[] => {
      const isInherited = inherits && isForeign(name)
      // What every element has already, but for what only a field inside can heed.
      const isForField = /^(inputMode|enterKeyHint)$/.test(name) && symbols.has('placeholder')
      if (isInherited && common.getProperty(name) && !isForField) return []
      const declarations = all.flatMap(({ declarations = [] }) => declarations)
      const isOptional =
        all.length < shapes.length || all.some(({ flags }) => flags & ts.SymbolFlags.Optional)
      const [declaration, doc] = [declarations[0], docOf(declarations)]
      const spellings = this.spellingsOf(name)
      return [
        {
          name,
          isOptional,
          isInherited,
          spellings,
          declaration,
          doc,
          ...this.classify(name, typesOf(name)),
        },
      ]
    })

    const target = this.targetOf(typesOf('ref'))
    const styles = typesOf('style').filter(({ flags }) => !(flags & ts.TypeFlags.BooleanLike))
    const strings = styles.filter(({ flags }) => flags & ts.TypeFlags.String)
    const isStyleObject =
      styles.length > 0 &&
      styles.every((type) => type.getProperty('color') || type.getStringIndexType())
    return {
      props: list,
      element: inherits ? (tagChoice?.values[0] ?? tags[0] ?? 'section') : undefined,
      tagChoice,
      methods: target && !target.getProperty('nodeType') ? this.methodsOf(target) : [],
      handle: target,
      style:
        strings.length && strings.length === styles.length
          ? 'string'
          : isStyleObject && !strings.length
            ? 'object'
            : undefined,
    }
  }

  /** A prop that only the source tells of. */
  untyped(name: string): Prop {
    return {
      name,
      isOptional: true,
      isInherited: false,
      isUntyped: true,
      spellings: this.spellingsOf(name),
      declaration: undefined,
      doc: '',
      ...this.classify(name, []),
    }
  }

  /** Whether a function of this type gives a tree. */
  makesTree(type: ts.Type): boolean {
    return type.getCallSignatures().some((signature) => {
      const result = signature.getReturnType()
      return membersOf(result).some(this.isTree)
    })
  }

  /** Changes the props that come from an element, which are those named `foreign`. */
  protected inherit?(symbols: Map<string, ts.Symbol[]>, foreign: string[], tag: string): void

  protected readonly isTree = (type: ts.Type): boolean => isTree(type, this.library)

  protected isForeign(name: string, symbols: ts.Symbol[]): boolean {
    return this.library.attributes.has(name) && !symbols.some((symbol) => this.isOwn(symbol))
  }

  /** Whether content is looked for in a member of a prop's value. */
  protected looksInto(member: ts.Symbol, _depth: number): boolean {
    return this.isOwn(member)
  }

  protected isOwn({ declarations }: ts.Symbol): boolean {
    return !!declarations?.some((at) => this.library.modules.has(at.getSourceFile()))
  }

  private spellingsOf(name: string): Prop['spellings'] {
    const lower = canonical(name)
    const camel = this.camel.get(lower)
    if (camel) return { camel, lower }
    if (!/^on./.test(name)) return { camel: name, lower: name }
    return { camel: `on${name[2]!.toUpperCase()}${name.slice(3)}`, lower }
  }

  private classify(
    name: string,
    members: readonly ts.Type[],
  ): Pick<Prop, 'kind' | 'type' | 'shape' | 'isBindable' | 'isState' | 'values' | 'empty'> {
    const { checker, library } = this
    const known = members.filter((type) => !isUnknown(type))
    const bindings = known.filter((type) =>
      checker.isTypeAssignableTo(type, library.typeNamed('Bound')),
    )
    if (bindings.length) {
      const types = bindings.map((binding) =>
        checker
          .getTypeOfSymbol(binding.getProperty('get')!)
          .getCallSignatures()[0]!
          .getReturnType(),
      )
      const values = types.flatMap(membersOf)
      const empty = emptyOf(types, checker)
      return {
        kind: 'bound',
        type: typeName(values),
        shape: undefined,
        isBindable: false,
        isState: bindings.some((binding) => binding.getProperty('mutate')),
        values,
        empty,
      }
    }
    const isCallback = known.length
      ? /^on./.test(name) && known.some((type) => type.getCallSignatures().length)
      : /^on[A-Z]/.test(name)
    const shape = isCallback || name === 'ref' ? undefined : this.shapes.of(known, 0)
    const isBindable = !known.length || known.some((type) => type.getProperty('subscribe'))
    if (typeof shape === 'string' || name === 'children') {
      const kind = typeof shape === 'string' ? shape : 'content'
      const isText = kind !== 'slot' || known.some(this.isTree) || typeName(known) === 'String'
      return {
        kind,
        type: isText ? 'String' : 'Object',
        shape: known.length ? kind : undefined,
        isBindable: false,
        values: known,
      }
    }
    return {
      kind: isCallback ? 'event' : 'value',
      type: known.length ? typeName(known) : 'String',
      shape,
      isBindable,
      values: known,
    }
  }

  protected shapeOf(members: readonly ts.Type[], depth: number): Shape | undefined {
    const { checker } = this
    // A `withState` may stand as a child, and so is a member of `Child`.
    const makers = members.filter((type) => !type.getProperty('source'))
    const isComponent = (type: ts.Type): boolean =>
      this.makesTree(type) &&
      (!!type.getProperty('defaultProps') ||
        type.getCallSignatures().some(({ declaration }) => this.usedAsTags.has(declaration)))
    if (makers.some(isComponent)) return 'component'
    if (makers.some((type) => this.makesTree(type))) return 'slot'
    if (members.some(this.isTree)) return 'content'
    if (depth === MAX_DEPTH) return undefined

    const inside = new Map<string, ts.Type[]>()
    const add = (key: string, type: ts.Type): unknown =>
      inside.set(key, [...(inside.get(key) ?? []), ...membersOf(type)])
    for (const type of members) {
      if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue
      const item = checker.isArrayLikeType(type)
        ? type.getNumberIndexType()
        : type.getStringIndexType()
      if (item) add('*', item)
      for (const member of item ? [] : type.getProperties())
        if (this.looksInto(member, depth) && !member.name.includes('.'))
          add(member.name, checker.getTypeOfSymbol(member))
    }
    const entries = [...inside]
      .map(([key, types]) => [key, this.shapes.of(types, depth + 1)])
      .filter(([, shape]) => shape)
    return entries.length ? (Object.fromEntries(entries) as Shape) : undefined
  }

  /** The `T` of a `Ref<T>`. */
  private targetOf(ref: ts.Type[]): ts.Type | undefined {
    const current = ref.map((type) => type.getProperty('current')).find(Boolean)
    const target = current && this.checker.getTypeOfSymbol(current).getNonNullableType()
    return target && !isUnknown(target) ? target : undefined
  }

  private methodsOf(handle: ts.Type): string[] {
    const isClass = !!handle.getProperty('forceUpdate')
    return handle
      .getProperties()
      .filter((member) => {
        const flags = member.valueDeclaration
          ? ts.getCombinedModifierFlags(member.valueDeclaration)
          : 0
        const isOfBase =
          isClass &&
          (!this.isOwn(member) || /^(render|state|context|component[A-Z].*)$/.test(member.name))
        return (
          !isOfBase &&
          !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
          /^[\w$]+$/.test(member.name) &&
          !member.name.startsWith('__')
        )
      })
      .map(({ name }) => name)
  }

  /** The tags of the elements that an inherited handler gets as its `currentTarget`. */
  private tagsOf(handler: ts.Type[]): string[] {
    const { checker } = this
    const parts = handler
      .flatMap((type) => type.getCallSignatures())
      .flatMap(
        ({ parameters: [event] }) =>
          (event && checker.getTypeOfSymbol(event).getProperty('currentTarget')) ?? [],
      )
      .flatMap((current) => membersOf(checker.getTypeOfSymbol(current)))
      .flatMap((type) => (type.isIntersection() ? type.types : type))
    return this.library
      .typeNamed('Tags')
      .getProperties()
      .filter((tag) => parts.includes(checker.getTypeOfSymbol(tag)))
      .map(({ name }) => name)
  }
}
