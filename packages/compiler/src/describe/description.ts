import ts from 'typescript'
import { callbackOf, type Description } from 'vdtree-border'
import type { Component, Prop, Shape } from './model'

export function propsOfKind({ props }: Component, ...kinds: Prop['kind'][]): Prop[] {
  return props.filter(({ kind }) => kinds.includes(kind))
}

/** Whether an attribute with no value means `true`: the prop takes that, and no empty text. */
export function isFlag({ kind, type, values }: Prop): boolean {
  const has = (flags: ts.TypeFlags): boolean => values.some((value) => value.flags & flags)
  const takesText =
    has(ts.TypeFlags.String) || values.some((value) => value.isStringLiteral() && !value.value)
  return (
    type === 'Boolean' ||
    (/^(value|bound)$/.test(kind) && has(ts.TypeFlags.BooleanLike) && !takesText)
  )
}

/** Whether a callback's first argument is a DOM event. */
export function takesEvent({ values }: Prop): boolean {
  return values.some((type) =>
    type
      .getCallSignatures()
      .some(
        (signature) =>
          !!signature.parameters.length &&
          !!signature.getTypeParameterAtPosition(0).getProperty('stopPropagation'),
      ),
  )
}

/** The plain props that have a callback to match, and so can be bound too. */
export function pairsOf(component: Component): Prop[] {
  const events = propsOfKind(component, 'event').map(({ name }) => name)
  return propsOfKind(component, 'value').filter(({ name }) => events.includes(callbackOf(name)))
}

/** Every prop that `bind:` or `v-model` can tie to a variable. */
export function bindableProps(component: Component): Prop[] {
  const inherited = component.props.filter(
    ({ isInherited, name }) => isInherited && /^(value|checked|open)$/.test(name),
  )
  return [...propsOfKind(component, 'bound'), ...pairsOf(component), ...inherited]
}

function pathsTo(kind: Shape, shape: Shape | undefined, path: string): string[] {
  if (typeof shape !== 'object') return shape === kind ? [path] : []
  return Object.entries(shape).flatMap(([member, inner]) =>
    pathsTo(kind, inner, `${path}.${member}`),
  )
}

/** What the border needs at run time. `names` is always there, as its absence means that there are no types. */
export function descriptionOf(component: Component): Description {
  const { props, usage, methods, style } = component
  const own = props.filter(({ isInherited }) => !isInherited)
  // Of two spellings the later wins, and the outermost component's is the one that counts.
  const names = [...new Set([...usage.reads, ...own.map(({ name }) => name)])].reverse()
  const isNamed = ({ name }: Prop): boolean => names.includes(name)
  const namesOf = (list: Prop[]): string[] => list.map(({ name }) => name)
  const paths = (kind: Shape): string[] =>
    own.flatMap(({ name, shape }) => pathsTo(kind, shape, name))
  const undeclared = names.filter(
    (name) => !props.some((prop) => prop.name === name) && !component.element,
  )
  const optional: Description = {
    models: propsOfKind(component, 'bound').map(({ name, empty, isOptional }) => ({
      name,
      empty: empty?.[0],
      needsValue: (!empty && !isOptional) || undefined,
      isOptional: isOptional || undefined,
    })),
    bindable: [
      ...namesOf(
        props.filter(
          (prop) =>
            isNamed(prop) && (prop.isBindable || (prop.isInherited && prop.name === 'checked')),
        ),
      ),
      ...undeclared,
    ],
    pairs: namesOf(pairsOf(component)),
    booleans: [
      ...namesOf(props.filter((prop) => isFlag(prop) && isNamed(prop))),
      ...names.filter((name) => component.element && /^(hidden|inert|autofocus)$/i.test(name)),
    ],
    contents: paths('content'),
    slots: paths('slot'),
    components: paths('component'),
    style,
    rest: usage.rest,
    joins: [...usage.joins],
    methods,
  }
  const filled = Object.entries(optional).filter(([, value]) => value && (value as []).length !== 0)
  return { names, ...Object.fromEntries(filled) }
}
