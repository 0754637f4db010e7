import { render } from 'svelte/server'
import { raw } from 'vdtree'
import { currentInstance } from 'vdtree/target'
import { printRoot } from 'vdtree-ssr/embed'
import { lendToHtml } from './lend-html.js'
import { Outer, OUTER } from './outer.svelte.js'
import type { Place, PlaceOptions } from './place.js'
import Slot from './Slot.svelte'
import { adoptSnippet, type SnippetHost } from './snippets.js'

export function createPlace({ id, context }: PlaceOptions): Place {
  const showSnippet: SnippetHost['showSnippet'] = (snippet, args, lent) => {
    const instance = currentInstance()
    const outer = new Outer(instance.scope, args)
    const { body } = render(Slot, {
      props: { snippet, outer },
      context: new Map(context).set(OUTER, outer),
      idPrefix: instance.id(),
    })
    return raw(lendToHtml(body, lent))
  }
  const host = { id, adopt: adoptSnippet, showSnippet }
  return {
    // Hydration takes any node for the mark, and an element would count in `:first-child` and `a + b`.
    markHtml: () => '<!--v-->',
    markAt() {},
    html: (child, scope) => `<!--${id}-->${printRoot(child, host, scope)}<!--/${id}-->`,
    show() {},
    destroy() {},
  }
}
