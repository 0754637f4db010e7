import { callbackOf } from 'vdtree-border'
import { bindableProps, propsOfKind } from '../../describe/description'
import type { Component, ComponentExport, Prop } from '../../describe/model'
import { addModule, describe, type Target } from '../module'
import {
  authorsProps,
  followedHook,
  handleOf,
  hostType,
  literal,
  modelMembers,
  ownType,
  propsDeclaration,
  propsOf,
  spelt,
  wrapperDeclarations,
  wrapperModule,
  type Member,
} from '../wrapper'

/** The prop of a plain `v-model`. With only an element's own to choose from, the run time sees which fits. */
function modelOf(component: Component): Prop | undefined {
  const own = bindableProps(component).filter(({ isInherited }) => !isInherited)
  const named = (name: string): Prop | undefined => own.find((prop) => prop.name === name)
  const isRead =
    component.element && component.usage.reads.has('checked') && !component.usage.reads.has('value')
  return (
    named('value') ??
    named('checked') ??
    (isRead ? bindableProps(component).find(({ name }) => name === 'checked') : undefined) ??
    (own.length === 1 && !component.props.some(({ name }) => name === 'value') ? own[0] : undefined)
  )
}

const listener = (name: string): string => `on${name[2]!.toUpperCase()}${name.slice(3)}`

function convert(prop: Prop): Member[] | undefined {
  const { name, kind, spellings, shape } = prop
  if (kind === 'bound') {
    const [value, ...others] = modelMembers(prop)
    return [{ ...value!, type: `${value!.type} | ${ownType(prop)}` }, ...others]
  }
  if (name === 'children') return []
  if (name === 'ref') return spelt(prop, ownType(prop), 'innerRef')
  // Vue takes arrays and objects for these, whatever a component declares.
  if (name === 'style' || spellings.lower === 'class')
    return spelt(prop, 'unknown', name, spellings.lower)
  if (kind === 'event') {
    const names =
      name === spellings.camel && /[A-Z].*[A-Z]/.test(name) && !isOfDom(prop)
        ? [name]
        : [listener(name), listener(spellings.lower)]
    return spelt(prop, ownType(prop), ...names)
  }
  return shape || spellings.lower !== name
    ? spelt(prop, hostType(prop), name, spellings.lower)
    : undefined
}

const isOfDom = ({ name }: Prop): boolean =>
  /^on(Key|Mouse|Pointer|Touch|Drag|Focus|Double|Context|Animation|Transition|Before|Composition)/.test(
    name,
  )

function modelsOf(component: Component): Member[] {
  const model = modelOf(component)
  return bindableProps(component).flatMap((prop) => {
    const type = prop.isInherited
      ? 'host.AnyProps'
      : `host.${prop.kind === 'bound' ? 'BoundValue' : 'Unbound'}<${ownType(prop)}>`
    const isPlain = model ? prop === model : prop.isInherited && prop.name === 'value'
    const update = (name: string): Member => ({
      name: `onUpdate:${name}`,
      type: `(value: ${type}) => void`,
    })
    const plain = {
      name: 'modelValue',
      type: prop.isInherited ? type : `host.Unbound<${ownType(prop)}> | ${ownType(prop)}`,
      doc: prop.doc,
    }
    return [update(prop.name), ...(isPlain ? [plain, update('modelValue')] : [])]
  })
}

function declarations(item: ComponentExport): string[] {
  const { component, name } = item
  const slots = propsOfKind(component, 'content', 'slot').map((prop) => ({
    name: prop.name === 'children' ? 'default' : prop.name,
    type: `host.Slot<${ownType(prop)}>`,
    doc: prop.doc,
  }))
  const bindable = bindableProps(component).map((prop) => prop.name)
  const props = propsDeclaration(item, {
    convert: (prop) =>
      convert(prop) ??
      (bindable.includes(prop.name) ? spelt(prop, ownType(prop), prop.name) : undefined),
    element: (inherited) => `host.Element<${inherited}>`,
    members: modelsOf(component),
    // A slot or a `v-model` fills these.
    mayOmit: ({ kind, name }) =>
      kind === 'content' ||
      kind === 'slot' ||
      bindable.some((other) => name === other || name === callbackOf(other)),
  })
  return [props, `type ${name}Slots<P> = ${literal(slots)}`]
}

function componentType(item: ComponentExport): string {
  const { signature } = item.generics
  const props = `${propsOf(item)} & host.PublicProps`
  return `new ${signature}(${signature && `props: ${props}`}) => {
  $props: ${props}
  $slots: ${item.name}Slots<${authorsProps(item)}>
}${handleOf(item) ? ` & ${handleOf(item)}` : ''}`
}

export const vue: Target = (context) =>
  addModule(context, 'vue', {
    component: (item) => [
      wrapperModule(
        item,
        context,
        'vue',
        'toComponent',
        describe(
          item,
          [
            'names',
            'models',
            'bindable',
            'pairs',
            'booleans',
            'contents',
            'components',
            'style',
            'rest',
            'joins',
            'methods',
          ],
          { model: modelOf(item.component)?.name },
        ),
      ),
      wrapperDeclarations(item, context, 'vue', componentType(item), ...declarations(item)),
    ],
    hook: (item) => [
      wrapperModule(item, context, 'vue', 'toHook'),
      wrapperDeclarations(
        item,
        context,
        'vue',
        followedHook(item, (args) => `host.MaybeRefs<${args}>`),
      ),
    ],
    hasProps: true,
  })
