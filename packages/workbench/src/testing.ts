import { hosts } from 'virtual:vdtree-hosts'
import { createState, ErrorBoundary, h, useLayoutEffect, useState, type Child } from 'vdtree'
import { flushSync, hydrate } from 'vdtree-dom'
import { toHtmlString } from 'vdtree-ssr'
import { describe, onTestFinished } from 'vitest'
import type { Host } from './host'

export interface Rendered {
  container: HTMLElement
  /** Shows another tree in its place. Components keep their state as they would in an app. */
  rerender(tree: Child): Promise<void>
  /** Removes it now, and not at the end of the test. */
  unmount(): Promise<void>
}

export interface TestHost {
  /** `Vanilla`, `React`, `Svelte`, `Vue`, `Solid`, `Angular`, `Custom element` or `Server HTML`. */
  name: string
  /** Puts a tree into the document. Resolves once its effects have run, and rejects if it throws. */
  render(tree: Child): Promise<Rendered>
}

let printedCount = 0

const server: Host = {
  name: 'Server HTML',
  show({ tree }, target) {
    const options = { idPrefix: `printed${printedCount++}` }
    target.innerHTML = toHtmlString(tree, options)
    return hydrate(tree, target, options).unmount
  },
}

/** Taken before a test can fake it. */
const { setTimeout } = globalThis

/** Lets the host do what it has put off. */
async function settle(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve))
  flushSync()
}

async function render(host: Host, first: Child): Promise<Rendered> {
  if (typeof document === 'undefined')
    throw new Error(
      "vdtree: rendering needs a document. Install jsdom, or use Vitest's browser mode.",
    )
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

  const container = document.body.appendChild(document.createElement('div'))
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
      await after(() => shown.set({ tree }))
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
  for (const host of [...hosts, server])
    describe(host.name, () => declare({ name: host.name, render: (tree) => render(host, tree) }))
}
