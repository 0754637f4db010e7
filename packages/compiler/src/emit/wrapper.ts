// The text of one component's or hook's file, for the hosts that have components of their own.

import { callbackOf, defaultOf } from 'vdtree-border'
import type { ComponentExport, Export, Prop } from '../describe/model'
import { featuresOf, using, type Host } from './features'
import { converted, convertedType } from './from-react/component'
import {
  effectsFor,
  indented,
  keyOf,
  libraryFor,
  named,
  quote,
  source,
  type Context,
} from './module'

/** A member of a type literal. */
export interface Member {
  name: string
  type: string
  doc?: string
}

/** How a host sees the props of a component. In each type, `P` is one shape of the author's props. */
export interface Spelling {
  /** The members that take the place of a prop. With none, it stays as it is. */
  convert(prop: Prop): Member[] | undefined
  /** The type of the props that it inherits from an element. `taken` is the union of the others' names. */
  element?(inherited: string, tag: string, taken: string): string
  /** Members and types that it has besides. */
  members?: Member[]
  types?: string[]
  /** Whether a required prop may be missing among the props. */
  mayOmit?(prop: Prop): boolean
}

export const ownType = ({ name }: Prop): string => `host.At<P, ${quote(name)}>`

export const union = (names: string[]): string => names.map(quote).join(' | ') || 'never'

/** A prop's type, with the host's content and components wherever it takes a tree's. */
export function hostType(prop: Prop): string {
  return prop.shape ? `host.In<${ownType(prop)}, ${quote(prop.shape)}>` : ownType(prop)
}

/** A prop under each of some names. */
export function spelt(prop: Prop, type: string, ...names: string[]): Member[] {
  return [...new Set(names)].map((name) => ({ name, type, doc: prop.doc }))
}

/** A bound prop as a value, a default and a callback. */
export function modelMembers(prop: Prop): Member[] {
  const { name, doc } = prop
  const value = `host.BoundValue<${ownType(prop)}>`
  return [
    { name, type: `host.Unbound<${ownType(prop)}>`, doc },
    {
      name: defaultOf(name),
      type: value,
      doc: `/** Where \`${name}\` starts, if it is not given. */\n`,
    },
    {
      name: callbackOf(name),
      type: `(${name === 'value' ? name : 'value'}: ${value}) => void`,
      doc: `/** Called with each new \`${name}\`. */\n`,
    },
  ]
}

export function literal(
  members: Member[],
  isRequired: (member: Member) => boolean = () => false,
): string {
  const lines = members.map(
    (member) =>
      `${member.doc ?? ''}${keyOf(member.name)}${isRequired(member) ? '' : '?'}: ${member.type}\n`,
  )
  return `{\n${indented(lines.join(''))}}`
}

/** What goes after the type of a component's props, for those that it lacks. */
function untypedProps({ component }: Export): string {
  const names = component!.props.filter(({ isUntyped }) => isUntyped).map(({ name }) => name)
  return names.length ? ` & { [Name in ${union(names)}]?: host.AnyProps }` : ''
}

/** The type of an export as vdtree's, given the type that it is written with. */
const typeAsOurs = (item: Export, type: string, hasEvents: boolean): string =>
  item.component?.isReact ? convertedType(item as ComponentExport, type, hasEvents) : type

/** The author's props, with the type parameters applied. */
export const authorsProps = (item: Export, hasEvents = false): string =>
  `host.PropsOf<${typeAsOurs(item, `typeof ${source(item)}${item.generics.args}`, hasEvents)}>${untypedProps(item)}`

/** The type arguments for each value of a component's `choice`. */
export function instancesOf({ generics: { choice, args } }: Export): string[] {
  return (choice?.values ?? []).map((value) =>
    args.replace(/[^<>, ]+/g, (name) => (name === choice!.parameter ? quote(value) : 'any')),
  )
}

/** All the props of `component`, for a host that has no type parameters. */
export function allProps(item: Export, component = source(item)): string {
  const instances = instancesOf(item).map((args) => `typeof ${component}${args}`)
  return `host.AllProps<${typeAsOurs(item, instances.join(' | ') || `typeof ${component}`, true)}>${untypedProps(item)}`
}

/** Declares and exports `<Name>Props`. */
export function propsDeclaration(item: ComponentExport, spelling: Spelling): string {
  const { props, element, tagChoice } = item.component
  const { choice } = item.generics
  const own = props.filter(({ isInherited }) => !isInherited)
  const members = new Map<string, Member>()
  const [kept, required, choices]: [string[], string[], string[]] = [[], [], []]
  for (const prop of own) {
    // A name that the author has declared too is that prop's.
    const converted = spelling
      .convert(prop)
      ?.filter(
        ({ name }) =>
          name === prop.name ||
          !own.some((other) => other.name === name && other.name !== callbackOf(prop.name)),
      )
    if (!converted) kept.push(prop.name)
    for (const member of converted ?? [])
      if (!members.has(member.name)) members.set(member.name, member)
    if (!converted || prop.isOptional || prop.kind === 'bound' || spelling.mayOmit?.(prop)) continue
    const names = converted
      .filter(({ type }) => type === converted[0]!.type)
      .map(({ name }) => name)
    if (names.length === 1) required.push(...names)
    else if (names.length)
      choices.push(`(${names.map((name) => `{ ${keyOf(name)}: unknown }`).join(' | ')})`)
  }
  for (const member of spelling.members ?? [])
    if (!members.has(member.name)) members.set(member.name, member)

  const taken = union([...new Set([...own.map(({ name }) => name), ...members.keys()])])
  const converted = union([...own.map(({ name }) => name).filter((name) => !kept.includes(name))])
  const tag = tagChoice ? `NonNullable<host.At<P, ${quote(tagChoice.prop)}>>` : quote(element)
  // TypeScript infers nothing through a conditional type.
  const inferred = choice ? ` & { ${keyOf(choice.prop)}?: ${choice.parameter} }` : ''
  const parts = [
    ...(element && spelling.element
      ? [`host.Only<P, ${union(kept)}>`, spelling.element(`host.Without<P, ${taken}>`, tag, taken)]
      : [`host.Without<P, ${element ? `Exclude<${taken}, ${union(kept)}>` : converted}>`]),
    ...(members.size
      ? [literal([...members.values()], ({ name }) => required.includes(name))]
      : []),
    ...choices,
    ...(spelling.types ?? []),
  ]
  return `type ${item.name}Shape<P> = P extends unknown ? ${parts.join(' & ')} : never

export type ${item.name}Props${item.generics.alias} = ${item.name}Shape<${authorsProps(item)}>${inferred}`
}

/** `<Name>Props`, with the type parameters applied. */
export const propsOf = ({ name, generics }: Export): string => `${name}Props${generics.args}`

/** What a template ref or `bind:this` gives. */
export function handleOf(item: ComponentExport): string | undefined {
  const { methods } = item.component
  return methods.length
    ? `host.Only<host.HandleOf<${authorsProps(item)}>, ${union(methods)}>`
    : undefined
}

/** The lines that import an export and the features that it needs in a host, and the expression that gives it. */
export function withFeatures(
  item: Export,
  context: Context,
  host: Host,
): [imports: string, value: string] {
  const features = featuresOf(item, host, context)
  const [converting, own] = item.component?.isReact
    ? converted(item as ComponentExport, context, host)
    : ['', named(item)]
  const [ofCore, value] = using(own, Object.values(features).flat())
  if (ofCore.length) features['vdtree/#built'] = [...ofCore, ...(features['vdtree/#built'] ?? [])]
  const lines = Object.entries(features).map(
    ([from, names]) => `import { ${names.join(', ')} } from '${from}'\n`,
  )
  return [
    `${lines.join('')}${converting}${effectsFor(item, context)}import * as lib from ${libraryFor(item, context)}`,
    value,
  ]
}

/** A module whose default export is what `convert`, from a host's run time, makes of an export. */
export function wrapperModule(
  item: Export,
  context: Context,
  host: Host,
  convert: string,
  ...args: string[]
): string {
  const [imports, value] = withFeatures(item, context, host)
  return `import { ${convert} } from '${host === 'dom' ? 'vdtree-compiler/#host' : `vdtree-${host}/#built`}'
${imports}

export default /* @__PURE__ */ ${convert}(${[value, ...args].join(', ')})`
}

/** Its declarations. `host` names the module of the host's types. */
export function wrapperDeclarations(
  item: Export,
  context: Context,
  host: string,
  type: string,
  ...before: string[]
): string {
  return `import type * as host from 'vdtree-compiler/#${host}'
import type * as lib from ${libraryFor(item, context)}

${before.map((text) => `${text}\n\n`).join('')}${item.doc}declare const ${item.name}: ${type}
export default ${item.name}`
}

/** The type of a hook whose result the host follows. `wrap` changes the type of its arguments. */
export function followedHook(item: Export, wrap = (args: string): string => args): string {
  const own = `typeof ${source(item)}${item.generics.args}`
  return `${item.generics.signature}(...args: ${wrap(`Parameters<${own}>`)}) => host.Followed<ReturnType<${own}>>`
}
