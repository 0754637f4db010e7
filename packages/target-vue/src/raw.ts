import { parseMarkup, type RawNode } from 'vdtree/target'
import type { Component, VNode } from 'vue'
import { api } from './api'
import type { Place } from './place'

const Raw: Component<{ markup: string; place: Place }> = {
  name: 'Raw',
  props: ['markup', 'place'],
  setup(props: { markup: string; place: Place }) {
    // To hydrate static content, Vue must be told how many nodes it has.
    const count = api.isHydrating()
      ? parseMarkup(document, props.markup, props.place.namespace).length
      : 1
    return () => {
      const markup = `${props.markup}`
      // Vue never patches static content, so new markup has a new key.
      return api.fragment(markup ? [api.createStaticVNode(markup, count)] : [], { key: markup })
    }
  },
}

export function convertRaw(node: RawNode, key: PropertyKey, place: Place): VNode {
  return api.createVNode(Raw, { key, markup: node.tag, place })
}
