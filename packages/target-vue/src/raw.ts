import { parseMarkup, type RawNode } from 'vdtree/target'
import { createStaticVNode, createVNode, defineComponent, type VNode } from 'vue'
import { fragment } from './children'
import type { Place } from './place'
import { isHydrating } from './platform'

const Raw = /* @__PURE__ */ defineComponent(
  (props: { markup: string; place: Place }) => {
    // To hydrate static content, Vue must be told how many nodes it has.
    const count = isHydrating()
      ? parseMarkup(document, props.markup, props.place.namespace).length
      : 1
    return () => {
      const markup = `${props.markup}`
      // Vue never patches static content, so new markup has a new key.
      return fragment(markup ? [createStaticVNode(markup, count)] : [], { key: markup })
    }
  },
  { name: 'Raw', props: ['markup', 'place'] },
)

export function convertRaw(node: RawNode, key: PropertyKey, place: Place): VNode {
  return createVNode(Raw, { key, markup: node.tag, place })
}
