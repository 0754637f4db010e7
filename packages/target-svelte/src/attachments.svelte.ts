import { untrack } from 'svelte'
import type { Attachment } from 'svelte/attachments'

/** A ref that runs a consumer's `{@attach}`s as Svelte does: each in an effect of its own. */
export function attachmentRef(props: Record<symbol, unknown>): (element: Element) => () => void {
  const running = new WeakMap<Element, { stop(): void; isWanted: boolean }>()

  function start(element: Element): () => void {
    return $effect.root(() => {
      const keys = $derived(attachmentKeys(props))
      const count = $derived(keys.length)
      $effect.pre(() => {
        for (let index = 0; index < count; index++) {
          const attachment = $derived(props[keys[index]!] as Attachment | false | undefined)
          $effect.pre(() => (attachment ? attachment(element) : undefined))
        }
      })
    })
  }

  return (element) => {
    const run = running.get(element) ?? { stop: untrack(() => start(element)), isWanted: true }
    running.set(element, run)
    run.isWanted = true
    return () => {
      run.isWanted = false
      // If the author's own ref is a new function in each render, this one is set again with it.
      queueMicrotask(() => !run.isWanted && running.delete(element) && run.stop())
    }
  }
}

export function attachmentKeys(props: object): symbol[] {
  return Object.getOwnPropertySymbols(props).filter(({ description }) => description === '@attach')
}
