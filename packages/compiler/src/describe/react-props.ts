// The props of a React component, and how they are given to it.
import ts from 'typescript'
import { callbackOf } from 'vdtree-border'
import { canonical } from 'vdtree-rules'
import { isReactsOwn } from '../read/react'
import type { Choice, Prop, Shape } from './model'
import { PropReader } from './props'
import { membersOf, typeName } from './types'

type Typed = ReturnType<PropReader['read']>

/** The names that React's libraries give the callback of a prop, other than `onValueChange` for `value`. */
function callbacksOf(prop: string): string[] {
  const bare = prop.replace(/^is([A-Z])/, (_, first: string) => first.toLowerCase())
  return [
    callbackOf(bare),
    ...(/^(value|checked|selected)$/.test(bare) ? ['onChange'] : []),
    ...(bare.startsWith('selected') ? ['onSelectionChange', 'onSelect'] : []),
  ]
}

export class ReactPropReader extends PropReader {
  override read(props: ts.Type, choice: Choice | undefined): Typed {
    const typed = super.read(props, choice)
    const own = typed.props.filter(({ name, isInherited }) => !isInherited && name !== 'key')
    const event = (name: string): Prop | undefined =>
      own.find((prop) => prop.name === name && prop.kind === 'event')
    const taken = new Set<Prop>()
    // `isSelected` has the first claim to `onChange`, since a checkbox's `value` is only its name.
    const values = own
      .filter(({ kind }) => kind === 'value')
      .sort((a, b) => +(a.name === 'value') - +(b.name === 'value'))
    const standIns = values.flatMap(({ name }): Prop[] => {
      const callback = !event(callbackOf(name)) && callbacksOf(name).map(event).find(Boolean)
      if (!callback || taken.size === taken.add(callback).size) return []
      const usual = callbackOf(name)
      const doc = `/** Called with each new \`${name}\`. */\n`
      return [
        {
          ...callback,
          name: usual,
          standsFor: callback.name,
          isOptional: true,
          doc,
          spellings: { camel: usual, lower: canonical(usual) },
        },
      ]
    })
    return {
      ...typed,
      props: [...typed.props.filter(({ name }) => name !== 'key'), ...standIns],
      isReact: true,
      tagChoice: undefined,
      // Its border makes an object of it.
      style: undefined,
    }
  }

  /** A dependency's `onSelect` is the component's own callback, and not the DOM's event. */
  protected override isOwn(symbol: ts.Symbol): boolean {
    return (
      !isReactsOwn(symbol) &&
      !symbol.declarations?.some((at) =>
        this.library.program.isSourceFileDefaultLibrary(at.getSourceFile()),
      )
    )
  }

  /** A dependency's options may hold content, but its types go too deep to be followed further. */
  protected override looksInto(member: ts.Symbol, depth: number): boolean {
    const isCss = member.declarations?.[0]?.getSourceFile().fileName.includes('/csstype/')
    return super.isOwn(member) || (!depth && !isCss && this.isOwn(member))
  }

  protected override isForeign(name: string, symbols: ts.Symbol[]): boolean {
    return name !== 'ref'
      ? symbols.every((symbol) => isReactsOwn(symbol) || this.inherited.has(symbol))
      : this.holdsElement(symbols)
  }

  private readonly inherited = new Set<ts.Symbol>()

  private holdsElement(refs: ts.Symbol[]): boolean {
    const { checker } = this
    const currents = refs
      .flatMap((ref) => membersOf(checker.getTypeOfSymbol(ref)))
      .flatMap((type) => type.getProperty('current') ?? [])
    return currents.every((current) =>
      checker.getTypeOfSymbol(current).getNonNullableType().getProperty('nodeType'),
    )
  }

  /** vdtree's props for the element take the place of React's, since those have each host's spelling. */
  protected override inherit(
    symbols: Map<string, ts.Symbol[]>,
    foreign: string[],
    tag: string,
  ): void {
    const given = new Set(foreign.map(canonical))
    for (const name of foreign) symbols.delete(name)
    const element = this.checker.getTypeOfSymbol(
      this.library.typeNamed('Elements').getProperty(tag)!,
    )
    for (const symbol of element.getProperties()) {
      this.inherited.add(symbol)
      if (given.has(canonical(symbol.name))) symbols.set(symbol.name, [symbol])
    }
  }

  protected override shapeOf(members: readonly ts.Type[], depth: number): Shape | undefined {
    const isComponent = (type: ts.Type): boolean =>
      type
        .getConstructSignatures()
        .some((signature) => signature.getReturnType().getProperty('render'))
    if (members.some(isComponent)) return 'component'
    // An element to clone, or a function that gets props to spread. Only the first suits every host.
    const isElement = members.some(this.isTree) && typeName(members) !== 'String'
    return isElement ? 'content' : super.shapeOf(members, depth)
  }
}

/** The prop whose items a slot's function is called with, if the slot takes plain content too. */
export function listOf(slot: Prop, props: Prop[], checker: ts.TypeChecker): string | undefined {
  const given = slot.values
    .flatMap((type) => type.getCallSignatures())
    .map((signature) => signature.getTypeParameterAtPosition(0))
  const isList = (type: ts.Type): boolean =>
    /^(Iterable|(Readonly)?Array)$/.test(type.symbol?.name ?? '') &&
    given.includes(checker.getTypeArguments(type as ts.TypeReference)[0]!)
  return slot.type === 'String'
    ? props.find(({ kind, values }) => kind === 'value' && values.some(isList))?.name
    : undefined
}
