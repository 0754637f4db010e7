import type { ComponentExport, Prop } from '../../describe/model'
import { addModule, describe, FOR_EMBEDDING, type Target } from '../module'
import {
  followedHook,
  hostType,
  modelMembers,
  ownType,
  propsDeclaration,
  propsOf,
  spelt,
  wrapperDeclarations,
  wrapperModule,
  type Member,
} from '../wrapper'

function convert(prop: Prop): Member[] | undefined {
  const { name, kind, spellings, shape } = prop
  const own = ownType(prop)
  if (kind === 'bound') return modelMembers(prop)
  if (name === 'ref') return spelt(prop, `host.Ref<${own}>`, name)
  if (name === 'style') return spelt(prop, `${own} | host.Style`, name)
  if (kind === 'event') return spelt(prop, `host.Handler<${own}>`, name, spellings.camel)
  if (spellings.lower === 'class')
    return spelt(prop, `${own} | host.ClassValue`, name, 'class', 'classList')
  return shape || spellings.lower !== name
    ? spelt(prop, hostType(prop), name, spellings.lower)
    : undefined
}

function componentType(item: ComponentExport): string {
  const { generics, component } = item
  const props = propsOf(item)
  const plain = `${generics.signature}(props: ${props}): host.Content`
  const isPolymorphic =
    component.usage.rest &&
    component.props.some(({ name, kind }) => name === 'as' && kind === 'component')
  const parameters = `<As extends host.AnyComponent${generics.signature.replace('<', ', ') || '>'}`
  const withTag = `${parameters}(props: { as: As } & host.Without<Parameters<As>[0], keyof ${props}> & ${props}): host.Content`
  return `{ ${isPolymorphic ? `${withTag}; ` : ''}${plain} }`
}

export const solid: Target = (context) =>
  addModule(context, 'solid', {
    component: (item) => [
      wrapperModule(item, context, 'solid', 'toComponent', describe(item, FOR_EMBEDDING)),
      wrapperDeclarations(
        item,
        context,
        'solid',
        componentType(item),
        propsDeclaration(item, { convert, element: (props) => `host.Element<${props}>` }),
      ),
    ],
    hook: (item) => [
      wrapperModule(item, context, 'solid', 'toHook'),
      wrapperDeclarations(item, context, 'solid', followedHook(item)),
    ],
    hasProps: true,
    condition: 'solid',
  })
