import { h, type Child, type ComponentType } from 'vdtree'
import { toHtmlStringAsync } from 'vdtree-ssr'
import { printRoot } from 'vdtree-ssr/embed'
import { currentInstance, isNode, type ComponentTag, type Props } from 'vdtree/target'
import { nextPrefix, type Page } from './ids'
import { bound } from './bound'
import { PrintedSlot, withSlots, type Slots } from './slots'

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
function probe(component: ComponentTag, props: Props): boolean | 'unsure' {
  if (component.renderClass || component.source || bound(component) !== component) return true
  let isOurs: boolean | 'unsure' = false
  function Probe(): null {
    try {
      const output = component({ ...component.defaultProps, ...props }, [props.children as Child])
      // The real render reports a rejection.
      if (output instanceof Promise) output.catch(() => {})
      const { hooks, contexts, seen } = currentInstance()
      const isShown = [output].flat(Infinity).some((item) => Object(item) === item)
      isOurs = !isForeign(output) && (!!(isShown || hooks || contexts || seen) || 'unsure')
    } catch (error) {
      // If a vdtree component throws, the real render reports it. Another framework's throws here for lack of its renderer.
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
    const answer =
      known.get(component) ??
      probe(component as ComponentTag, withSlots(props, slots ?? {}, PrintedSlot, false))
    // Text, or nothing, is the same in each framework. With other props it may show whose it is.
    if (answer !== 'unsure') known.set(component, answer)
    return !!answer
  },

  async renderToStaticMarkup(
    this: { result?: Page } | undefined,
    component: ComponentType<Props>,
    props: Props,
    slots: Slots,
    metadata?: { hydrate?: string },
  ): Promise<{ html: string; attrs: Record<string, string> }> {
    const idPrefix = nextPrefix(this?.result)
    const tree = h(bound(component), withSlots(props, slots, PrintedSlot, !!metadata?.hydrate))
    return { html: await toHtmlStringAsync(tree, { idPrefix }), attrs: { prefix: idPrefix } }
  },
}
