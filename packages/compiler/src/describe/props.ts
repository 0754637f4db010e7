import ts from 'typescript'
import { canonical } from 'vdtree-border/names'
import type { Library } from '../packaging/program'
import { walk } from '../syntax'
import type { Component, Prop, Shape } from './model'
import { calledIn, docOf } from './origin'

/** How far into a prop's value content and components are looked for. */
const MAX_DEPTH = 4
/** With fewer of an element's props than this, the author has picked them one by one. */
const MANY = 100

const isUnknown = ({ flags }: ts.Type): boolean =>
  !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Never)),
  )
}

export function typeName(members: readonly ts.Type[]): Prop['type'] {
  const has = (type: ts.Type, flags: number): boolean =>
    !!(type.flags & flags) || (type.isIntersection() && type.types.some((part) => has(part, flags)))
  // Only an attribute is parsed, and where text is allowed it should stay text.
  if (members.some((type) => has(type, ts.TypeFlags.StringLike))) return 'String'
  if (members.length && members.every((type) => has(type, ts.TypeFlags.NumberLike))) return 'Number'
  if (members.length && members.every((type) => has(type, ts.TypeFlags.BooleanLike)))
    return 'Boolean'
  return 'Object'
}

/** Reads the props of a library's components from their types. */
export class PropReader {
  private readonly checker: ts.TypeChecker
  private readonly tree: ts.Type
  /** Where each function type that the library uses as a tag is declared. */
  private readonly usedAsTags = new Set<ts.Node | undefined>()
  /** The camel-case spelling of each attribute and event, by its canonical name. */
  private readonly camel = new Map<string, string>()

  constructor(private readonly library: Library) {
    const checker = (this.checker = library.checker)
    this.tree = library.typeNamed('Tree')
    for (const { name } of library.typeNamed('Attributes').getProperties())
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

  read(props: ts.Type): Pick<Component, 'props' | 'element' | 'methods' | 'handle' | 'style'> {
    const { checker, library } = this
    // A union of shapes has the props of them all.
    const shapes = membersOf(props)
    const symbols = new Map<string, ts.Symbol[]>()
    for (const symbol of shapes.flatMap((shape) => checker.getPropertiesOfType(shape)))
      symbols.set(symbol.name, [...(symbols.get(symbol.name) ?? []), symbol])
    const typesOf = (name: string): ts.Type[] =>
      symbols.get(name)?.flatMap((symbol) => membersOf(checker.getTypeOfSymbol(symbol))) ?? []

    const attributes = library.typeNamed('Attributes')
    const foreign = new Set(
      [...symbols.keys()].filter(
        (name) =>
          name !== 'children' &&
          attributes.getProperty(name) &&
          !symbols.get(name)!.some((symbol) => this.isOwn(symbol)),
      ),
    )
    const inherits = foreign.size >= MANY
    const common = library.typeNamed('Common')
    const list = [...symbols].flatMap(([name, all]): Prop[] => {
      const isInherited = inherits && foreign.has(name)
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
      element: inherits ? this.elementOf([...foreign], typesOf) : undefined,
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

  /** Whether a function of this type gives a tree. */
  makesTree(type: ts.Type): boolean {
    return type.getCallSignatures().some((signature) => {
      const result = signature.getReturnType()
      return membersOf(result).includes(this.tree)
    })
  }

  private isOwn({ declarations }: ts.Symbol): boolean {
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
  ): Pick<Prop, 'kind' | 'type' | 'shape' | 'isBindable' | 'values'> {
    const { checker, library } = this
    const known = members.filter((type) => !isUnknown(type))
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
      return { kind: 'bound', type: typeName(values), shape: undefined, isBindable: false, values }
    }
    const isCallback = known.length
      ? /^on./.test(name) && known.some((type) => type.getCallSignatures().length)
      : /^on[A-Z]/.test(name)
    const shape = isCallback || name === 'ref' ? undefined : this.shapeOf(known, 0)
    const isBindable = !known.length || known.some((type) => type.getProperty('subscribe'))
    if (typeof shape === 'string' || name === 'children') {
      const kind = typeof shape === 'string' ? shape : 'content'
      const isText = kind !== 'slot' || known.includes(this.tree) || typeName(known) === 'String'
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

  private shapeOf(members: readonly ts.Type[], depth: number): Shape | undefined {
    const { checker } = this
    // A `withState` may stand as a child, and so is a member of `Child`.
    const makers = members.filter((type) => !type.getProperty('source'))
    const isComponent = (type: ts.Type): boolean =>
      this.makesTree(type) &&
      (!!type.getProperty('defaultProps') ||
        type.getCallSignatures().some(({ declaration }) => this.usedAsTags.has(declaration)))
    if (makers.some(isComponent)) return 'component'
    if (makers.some((type) => this.makesTree(type))) return 'slot'
    if (members.includes(this.tree)) return 'content'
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
        if (this.isOwn(member) && !member.name.includes('.'))
          add(member.name, checker.getTypeOfSymbol(member))
    }
    const entries = [...inside]
      .map(([key, types]) => [key, this.shapeOf(types, depth + 1)])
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

  /** The tag of the element that the inherited handlers get as their `currentTarget`. */
  private elementOf(names: string[], typesOf: (name: string) => ts.Type[]): string {
    const { checker } = this
    const [handler] = typesOf(names.find((name) => name.startsWith('on')) ?? '').flatMap((type) =>
      type.getCallSignatures(),
    )
    const current =
      handler?.parameters[0] &&
      checker.getTypeOfSymbol(handler.parameters[0]).getProperty('currentTarget')
    const types = current ? membersOf(checker.getTypeOfSymbol(current)) : []
    const parts = types.flatMap((type) => (type.isIntersection() ? type.types : type))
    const tags = this.library
      .typeNamed('Tags')
      .getProperties()
      .filter((tag) => parts.includes(checker.getTypeOfSymbol(tag)))
    return tags[0]?.name ?? 'section'
  }
}
