import { h, type Child, type ComponentType } from 'vdtree'
import { toHtmlStringAsync } from 'vdtree-ssr'
import { printRoot } from 'vdtree-ssr/embed'
import { currentInstance, isNode, type ComponentTag, type Props } from 'vdtree/target'
import { nextPrefix, type Page } from './ids'
import { withSlots, type Slots } from './slots'

/** Whether a function's result is another framework's. */
function isForeign(output: unknown): boolean {
  if (Array.isArray(output)) return output.some(isForeign)
  return (
    typeof output === 'object' &&
    !!output &&
    !isNode(output) &&
    !('then' in output) &&
    !(Symbol.iterator in output)
  )
}

const known = new WeakMap<object, boolean>()

/** A component is a plain function, as React's and Solid's are. Only calling it tells whose it is. */
function probe(component: ComponentTag, props: Props): boolean {
  if (component.renderClass || component.source) return true
  let isOurs = false
  function Probe(): null {
    try {
      const output = component({ ...component.defaultProps, ...props }, [props.children as Child])
      // The render tells of a rejection.
      if (output instanceof Promise) output.catch(() => {})
      isOurs = !isForeign(output)
    } catch (error) {
      // An error of one of ours is for the render to tell. Another framework's hook or renderer is missing here.
      if (
        !currentInstance().hooks &&
        !currentInstance().contexts &&
        !/^vdtree/.test(`${(error as Error)?.message}`)
      )
        throw error
      isOurs = true
    }
    return null
  }
  // React complains of its hooks before it throws.
  const { error } = console
  console.error = () => {}
  try {
    printRoot(h(Probe), { id: '' })
  } finally {
    console.error = error
  }
  return isOurs
}

export default {
  name: 'vdtree',

  /** If this throws, Astro asks the other renderers, and shows the error only if none takes the component. */
  check(component: unknown, props: Props, slots: Slots): boolean {
    if (typeof component !== 'function') return false
    if (!known.has(component))
      known.set(component, probe(component as ComponentTag, withSlots(props, slots ?? {}, false)))
    return known.get(component)!
  },

  async renderToStaticMarkup(
    this: { result?: Page } | undefined,
    component: ComponentType<Props>,
    props: Props,
    slots: Slots,
    metadata?: { hydrate?: string },
  ): Promise<{ html: string; attrs: Record<string, string> }> {
    const idPrefix = nextPrefix(this?.result)
    const tree = h(component, withSlots(props, slots, !!metadata?.hydrate))
    return { html: await toHtmlStringAsync(tree, { idPrefix }), attrs: { prefix: idPrefix } }
  },
}
