import { render } from 'svelte/server'
import { raw } from 'vdtree'
import { currentInstance } from 'vdtree/target'
import { printRoot } from 'vdtree-ssr/embed'
import { Late, type Printed } from './late.js'
import { Outer, OUTER } from './outer.svelte.js'
import type { Place, PlaceOptions } from './place.js'
import { lendToHtml, printLender, type GuestHost } from './shared.js'
import Slot from './Slot.svelte'
import { adoptSnippet, type AnySnippet } from './snippets.js'

export function createPlace({ id, context }: PlaceOptions): Place {
  const late = new Late(id)
  const showGuest: GuestHost<AnySnippet>['showGuest'] = (snippet, args, lent) => {
    const instance = currentInstance()
    const lender = printLender(lent, printRoot)
    const outer = new Outer(instance.scope, args)
    const options = {
      props: { snippet, outer },
      context: new Map(context).set(OUTER, outer),
      idPrefix: instance.id(),
    }
    // At once if it can be, so that an `ErrorBoundary` catches its errors.
    try {
      return raw(lendToHtml(late.take(render(Slot, options)), lender))
    } catch (error) {
      if (!/await_invalid/.test((error as Error | undefined)?.message ?? '')) throw error
    }
    const result = Promise.resolve(render(Slot, options) as PromiseLike<Printed> & Printed)
    return raw(
      late.later(result.then(({ head, body }) => ({ head, body: lendToHtml(body, lender) }))),
    )
  }
  const host = { id, isEmbedded: true, adopt: adoptSnippet, showGuest }
  return {
    // Hydration takes any node for the mark, and an element would count in `:first-child` and `a + b`.
    markHtml: () => '<!--v-->',
    markAt() {},
    beforeMark: (renderer) => late.intercept(renderer as never),
    html: (child, scope) => `<!--${id}-->${printRoot(child, host, scope)}<!--/${id}-->`,
    show() {},
    destroy() {},
  }
}
