// A test's `render`, on the built library.

import { fromReact } from 'virtual:vdtree-hosts'
import type { Child } from 'vdtree'
import { onTestFinished, vi } from 'vitest'
import { containerFor, settle, type Markup, type Rendered } from '../rendered'
import { Page, type Consumer, type Print } from './page'

/** Collects the console's warnings and errors, unless the test has mocked them. Returns the function that ends that. */
function listen(messages: string[]): () => void {
  const methods = (['warn', 'error'] as const).filter((name) => !vi.isMockFunction(console[name]))
  const originals = methods.map((name) => console[name])
  const collect = (...args: unknown[]): void => void messages.push(args.map(String).join(' '))
  for (const name of methods) console[name] = collect
  return () =>
    methods.forEach((name, at) => console[name] === collect && (console[name] = originals[at]!))
}

const asTree = (markup: Markup): Child => fromReact?.asTree(markup) ?? (markup as Child)

let count = 0

/** With `print`, the host's server renders the tree first, and its HTML is hydrated. */
export async function renderAsConsumer(
  consumer: Consumer,
  print: Print | undefined,
  tree: Markup,
): Promise<Rendered> {
  const container = containerFor()
  const [errors, messages]: [unknown[], string[]] = [[], []]
  const page = new Page(asTree(tree), `p${count++}`, (error) => errors.push(error))
  // An error that no boundary of the host's can catch.
  const onError = (event: ErrorEvent): void => (event.preventDefault(), page.onError(event.error))
  addEventListener('error', onError)
  const stopListening = listen(messages)
  let remove: (() => void) | undefined
  let isOpen = true

  async function after(change: () => unknown): Promise<void> {
    try {
      await change()
      await settle()
      await settle()
    } catch (error) {
      page.onError(error)
    }
    const printed = messages.splice(0)
    // A host also logs an error that it has caught.
    if (errors.length) throw errors.splice(0)[0]
    if (printed.length)
      throw new Error(
        `vdtree: the console has a warning in ${consumer.name}:\n${printed.join('\n')}`,
      )
  }

  const unmount = (): Promise<void> =>
    after(() => {
      if (isOpen) remove?.()
      isOpen = false
      page.close()
      container.remove()
    })
  onTestFinished(() =>
    unmount().finally(() => (stopListening(), removeEventListener('error', onError))),
  )
  await after(async () => {
    const printed = await print?.(page)
    if (!errors.length) remove = await consumer.mount(page, container, printed)
  })
  return {
    container,
    unmount,
    async rerender(next) {
      if (!isOpen) throw new Error('vdtree: rerender() is called after unmount().')
      // A first render that failed on the server has started no app.
      await after(
        async () => (page.show(asTree(next)), (remove ??= await consumer.mount(page, container))),
      )
    },
  }
}
