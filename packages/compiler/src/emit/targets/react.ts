import type { ComponentExport, Prop } from '../../describe/model'
import { addModule, describe, quote, source, type Target } from '../module'
import {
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
import { CLIENT, compiledModule, DESCRIBED } from './react-compiled'

function convert(prop: Prop): Member[] | undefined {
  const { name, kind, spellings, shape } = prop
  if (kind === 'bound') return modelMembers(prop)
  if (name === 'style')
    return spelt(prop, `host.Style | Extract<${ownType(prop)}, undefined>`, name)
  if (name === 'ref') return spelt(prop, `host.Ref<${ownType(prop)}> | undefined`, name)
  if (kind === 'event')
    return spelt(
      prop,
      `host.Handler<${ownType(prop)}, ${quote(spellings.camel)}>`,
      name,
      spellings.camel,
    )
  const camel = name.startsWith('on') ? name : spellings.camel
  return shape || camel !== name ? spelt(prop, hostType(prop), name, camel) : undefined
}

function componentType(item: ComponentExport): string {
  const { generics, component } = item
  const props = propsOf(item)
  const isPolymorphic =
    component.usage.rest &&
    component.props.some(({ name, kind }) => name === 'as' && kind === 'component')
  const parameters = `${generics.signature ? generics.signature.replace('<', '<As extends host.ElementType, ') : '<As extends host.ElementType>'}`
  const withTag = `${parameters}(props: { as: As } & host.PropsOfTag<As, ${props}> & ${props}) => host.ReactNode`
  const plain = generics.signature
    ? `{ ${generics.signature}(props: ${props}): host.ReactNode; displayName?: string }`
    : `host.ForwardRefExoticComponent<${props}>`
  return isPolymorphic ? `(${withTag}) & ${plain}` : plain
}

export const react: Target = (context) =>
  addModule(context, 'react', {
    component: (item) => [
      context.react.needsOf
        ? compiledModule(item, context)
        : CLIENT + wrapperModule(item, context, 'react', 'toComponent', describe(item, DESCRIBED)),
      wrapperDeclarations(
        item,
        context,
        'react',
        componentType(item),
        propsDeclaration(item, {
          convert,
          element: (props, tag, taken) => `host.Element<${props}, ${tag}, ${taken}>`,
        }),
      ),
    ],
    hook: (item) => [
      context.react.needsOf
        ? compiledModule(item, context)
        : CLIENT + wrapperModule(item, context, 'react', 'toHook'),
      wrapperDeclarations(item, context, 'react', `typeof ${source(item)}`),
    ],
    hasProps: true,
    withParts: ['withParts', "import { withParts } from 'vdtree-compiler/#parts'"],
  })
