import { consumers, hosts } from 'virtual:vdtree-hosts'
import { createState, ErrorBoundary, h, useLayoutEffect, useState, type Child } from 'vdtree'
import { hydrate } from 'vdtree-dom'
import { toHtmlString } from 'vdtree-ssr'
import { beforeAll, describe, onTestFinished } from 'vitest'
import type { Print } from './consumer/page'
import { renderAsConsumer } from './consumer/render'
import type { Host } from './host'
import { containerFor, settle, type Markup, type Rendered } from './rendered'

export type { Rendered }

export interface TestHost {
  /** `Vanilla`, `React`, `Svelte`, `Vue`, `Solid`, `Angular`, `Custom element` or `Server HTML`. With `built`, also `React, hydrated` and the like. */
  name: string
  /** Puts a tree into the document. Resolves once its effects have run, and rejects if it throws. */
  render(tree: Markup): Promise<Rendered>
}

/** In milliseconds. A host's server code is bundled when it is first needed. */
const LOADING_TIME = 120_000

let printedCount = 0

const server: Host = {
  name: 'Server HTML',
  show({ tree }, target) {
    const options = { idPrefix: `printed${printedCount++}` }
    target.innerHTML = toHtmlString(tree, options)
    return hydrate(tree, target, options).unmount
  },
}

async function render(host: Host, first: Child): Promise<Rendered> {
  const container = containerFor()
  // Wrapped, so that the same tree twice is still a change.
  const shown = createState({ tree: first })
  const errors: unknown[] = []
  let onShown = (): void => {}
  let remove: (() => void) | undefined

  function Failed({ error, reset }: { error: unknown; reset(): void }): Child {
    const current = shown.get()
    const [failed] = useState(current)
    useLayoutEffect(() => void (current === failed ? errors.push(error) : reset()), [current])
    return null
  }

  function Root(): Child {
    const current = shown.get()
    useLayoutEffect(() => onShown(), [current])
    return h(
      ErrorBoundary,
      { fallback: (error, reset) => h(Failed, { error, reset }) },
      current.tree,
    )
  }

  async function after(change: () => void): Promise<void> {
    await new Promise<void>((resolve) => ((onShown = resolve), change()))
    await settle()
    if (errors.length) throw errors.splice(0)[0]
  }

  const unmount = (): Promise<void> =>
    after(() => {
      remove?.()
      remove = undefined
      container.remove()
      onShown()
    })
  // An error that came later than the render fails the test here.
  onTestFinished(unmount)
  await after(() => (remove = host.show({ tree: h(Root) }, container, true)))
  return {
    container,
    unmount,
    async rerender(tree) {
      if (!remove) throw new Error('vdtree: rerender() is called after unmount().')
      await after(() => shown.set({ tree: tree as Child }))
    },
  }
}

/**
 * Declares the same tests for each installed host.
 *
 * @example
 * eachHost(({ render }) => {
 *   test('it greets', async () => {
 *     await render(<Greeter name="Ada" />)
 *     screen.getByText('Hello, Ada!')
 *   })
 * })
 */
export function eachHost(declare: (host: TestHost) => void): void {
  if (!consumers)
    for (const host of [...hosts, server])
      describe(host.name, () =>
        declare({ name: host.name, render: (tree) => render(host, tree as Child) }),
      )
  for (const { consumer, loadServer } of consumers ?? []) {
    const suite = (name: string, print?: Print): void =>
      void describe(name, () => {
        beforeAll(
          async () => void (await Promise.all([consumer.load?.(), print && loadServer!()])),
          LOADING_TIME,
        )
        declare({ name, render: (tree) => renderAsConsumer(consumer, print, tree) })
      })
    suite(consumer.name)
    const hydrated = consumer.name === 'Vanilla' ? server.name : `${consumer.name}, hydrated`
    if (loadServer) suite(hydrated, async (page) => (await loadServer()).print(page))
  }
}
