import type { Child } from 'vdtree'
import { flushSync } from 'vdtree-dom'

/** A tree, or React's element in a library that is written in React. */
export type Markup = Child | { type: unknown; props: unknown; key: string | null }

export interface Rendered {
  container: HTMLElement
  /** Shows another tree in its place. Components keep their state as they would in an app. */
  rerender(tree: Markup): Promise<void>
  /** Removes it now, and not at the end of the test. */
  unmount(): Promise<void>
}

/** Taken before a test can fake it. */
const { setTimeout } = globalThis

/** Waits for the host's pending renders and effects. */
export async function settle(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve))
  flushSync()
}

export function containerFor(): HTMLElement {
  if (typeof document === 'undefined')
    throw new Error(
      "vdtree: rendering needs a document. Install jsdom, or use Vitest's browser mode.",
    )
  return document.body.appendChild(document.createElement('div'))
}
