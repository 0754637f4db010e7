import { createVNode, defineAsyncComponent, defineComponent, shallowRef, type VNode } from 'vue'
import { isHydrating, isServer } from './platform'

/** Vue runs out of stack at about 400 components, so rendering goes on from a fresh stack after this many. */
export const LEVELS_PER_STACK = 150

type Show = () => VNode

const Content = ({ show }: { show: Show }): VNode => show()
Content.props = ['show']

/** Shows its content from a fresh stack: later in the same flush, or a few microtasks on while hydrating. */
const Deep = /* @__PURE__ */ defineComponent(
  (props: { show: Show }) => {
    const fromServer = isServer() || isHydrating()
    const type = fromServer ? defineAsyncComponent(async () => Content) : Content
    const turn = shallowRef(0)
    let shown = fromServer ? props.show : undefined
    let asked = shown
    return () => {
      void turn.value
      if (asked === props.show) shown = asked
      else turn.value++
      asked = props.show
      return shown && createVNode(type, { show: shown })
    }
  },
  { name: 'Deep', props: ['show'] },
)

export function onFreshStack(key: PropertyKey, show: Show): VNode {
  return createVNode(Deep, { key, show })
}
