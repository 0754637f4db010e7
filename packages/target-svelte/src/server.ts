import type { Snippet } from 'svelte'
import { render } from 'svelte/server'
import { raw } from 'vdtree'
import { currentInstance } from 'vdtree/target'
import { printRoot } from 'vdtree-ssr/embed'
import { Outer, OUTER } from './outer.svelte.js'
import { MARK, type Place, type PlaceOptions } from './place.js'
import Slot from './Slot.svelte'
import { adoptSnippet } from './snippets.js'

export function createPlace({ id, context }: PlaceOptions): Place {
  function showSnippet(snippet: Snippet): unknown {
    const instance = currentInstance()
    const inner = new Map(context).set(OUTER, new Outer(instance.scope))
    return raw(render(Slot, { props: { snippet }, context: inner, idPrefix: instance.id() }).body)
  }
  const host = { id, adopt: adoptSnippet, showSnippet }
  return {
    markHtml: () => MARK,
    markAt() {},
    html: (child, scope) => `<!--${id}-->${printRoot(child, host, scope)}<!--/${id}-->`,
    show() {},
    destroy() {},
  }
}
