// A React component as vdtree's: the code that converts it, and its type.
import { callbackOf } from 'vdtree-border'
import { descriptionOf, pairsOf, propsOfKind } from '../../describe/description'
import { titleOf, type ComponentExport, type Prop } from '../../describe/model'
import { listOf } from '../../describe/react-props'
import type { Host } from '../features'
import { quote, source, type Context } from '../module'

/** The export of vdtree-compat that knows how a host differs from vdtree's own trees. */
const HOSTS: Partial<Record<Host, string>> = {
  vue: 'inVue',
  svelte: 'inSvelte',
  angular: 'withEvents',
  element: 'withEvents',
}

const ownProps = ({ component }: ComponentExport): Prop[] =>
  component.props.filter(({ isInherited, standsFor }) => !isInherited && !standsFor)

function faceOf(item: ComponentExport, { library }: Context): object {
  const { component } = item
  const { contents, slots, components } = descriptionOf(component)
  const callbackFor = (prop: string): string =>
    component.props.find(({ name }) => name === callbackOf(prop))!.standsFor ?? callbackOf(prop)
  const functions = propsOfKind(component, 'slot')
  const lists = functions.map((slot) => [slot.name, listOf(slot, component.props, library.checker)])
  const face = {
    name: titleOf(item),
    // Only a name in lower case could be taken for a host's spelling of another.
    names: ownProps(item)
      .map(({ name }) => name)
      .filter((name) => /^(on.[a-z]+|[a-z-]+)$/.test(name)),
    contents,
    slots,
    components,
    changes: Object.fromEntries(pairsOf(component).map(({ name }) => [name, callbackFor(name)])),
    isField: /^(input|select|textarea)$/.test(component.element ?? '') || undefined,
    lists: Object.fromEntries(lists),
    texts: functions.filter(({ type }) => type === 'String').map(({ name }) => name),
  }
  return Object.fromEntries(
    Object.entries(face).filter(([, value]) => !/^(undefined|\[\]|\{\})$/.test(`${quote(value)}`)),
  )
}

/** The lines that import what converts a component for a host, and the call that does it. */
export function converted(
  item: ComponentExport,
  context: Context,
  host: Host,
): [imports: string, value: string] {
  const more = HOSTS[host] ? `, ${HOSTS[host]}` : ''
  const line = host === 'vue' ? "import { inVue } from 'vdtree-compat/#vue'\n" : ''
  return [
    `import { fromReact${line ? '' : more} } from 'vdtree-compat/#border'\n${line}`,
    `/* @__PURE__ */ fromReact(${source(item)}, ${quote(faceOf(item, context))}${more})`,
  ]
}

/** The type of the converted component, given that of React's. `hasEvents` is for the hosts that get `withEvents`. */
export function convertedType(item: ComponentExport, type: string, hasEvents: boolean): string {
  const { element, props } = item.component
  const union = (names: string[]): string => names.map(quote).join(' | ') || 'never'
  const own = element ? ownProps(item).map(({ name }) => name) : []
  const bound = pairsOf(item.component)
    .map(({ name }) => name)
    .filter(
      (prop) =>
        hasEvents || props.some(({ name, standsFor }) => standsFor && name === callbackOf(prop)),
    )
  return `import('vdtree-compat/#types').FromReact<${type}, ${union(element ? [element] : [])}, ${union(own)}, ${union(bound)}>`
}
