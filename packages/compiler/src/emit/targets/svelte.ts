import { bindableProps } from '../../describe/description'
import type { ComponentExport, Prop } from '../../describe/model'
import { addModule, describe, FOR_EMBEDDING, type Target } from '../module'
import {
  followedHook,
  handleOf,
  hostType,
  modelMembers,
  ownType,
  propsDeclaration,
  propsOf,
  spelt,
  union,
  wrapperDeclarations,
  wrapperModule,
  type Member,
} from '../wrapper'

function convert(prop: Prop): Member[] | undefined {
  const { name, kind, spellings, shape } = prop
  const own = ownType(prop)
  if (kind === 'bound') {
    const [value, start, callback] = modelMembers(prop) as [Member, Member, Member]
    return [value, start, callback, { ...callback, name: callback.name.toLowerCase() }]
  }
  if (name === 'ref') return spelt(prop, `host.Ref<${own}>`, name)
  if (name === 'style') return spelt(prop, `${own} | string | null`, name)
  if (spellings.lower === 'class')
    return spelt(prop, `${own} | host.ClassValue | null`, name, 'class')
  return shape || spellings.lower !== name
    ? spelt(prop, hostType(prop), name, spellings.lower)
    : undefined
}

function componentType(item: ComponentExport): string {
  const { generics, component } = item
  const [props, handle] = [propsOf(item), handleOf(item) ?? '{}']
  const hasRef = component.element || component.props.some(({ name }) => name === 'ref')
  const names = [...bindableProps(component).map(({ name }) => name), ...(hasRef ? ['ref'] : [])]
  const bindings = union(names.length ? names : [''])
  if (!generics.signature) return `host.Component<${props}, ${handle}, ${bindings}>`
  // Svelte's tools keep type parameters only in a constructor.
  return `{
  new ${generics.signature}(options: host.ComponentConstructorOptions<${props}>): host.SvelteComponent<${props}> & { $$bindings?: ${bindings} } & ${handle}
  ${generics.signature}(internals: unknown, props: ${props}): ${handle}
  z_$$bindings?: ${bindings}
}`
}

export const svelte: Target = (context) =>
  addModule(context, 'svelte', {
    component: (item) => [
      wrapperModule(
        item,
        context,
        'svelte',
        'toComponent',
        describe(item, [...FOR_EMBEDDING, 'bindable', 'pairs', 'methods']),
      ),
      wrapperDeclarations(
        item,
        context,
        'svelte',
        componentType(item),
        propsDeclaration(item, {
          convert,
          element: (props, tag, taken) => `host.Element<${props}, ${tag}, ${taken}>`,
          types: item.component.usage.rest ? ['host.Attachments'] : [],
        }),
        // For the variable of a `bind:this`, as a `.svelte` file has it.
        ...(handleOf(item) ? [`type ${item.name}${item.generics.alias} = ${handleOf(item)}`] : []),
      ),
    ],
    hook: (item) => [
      wrapperModule(item, context, 'svelte', 'toHook'),
      wrapperDeclarations(item, context, 'svelte', followedHook(item)),
    ],
    hasProps: true,
    condition: 'svelte',
  })
