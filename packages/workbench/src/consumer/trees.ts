// The hosts with no framework, whose pages are trees themselves.

import { ErrorBoundary, h, useLayoutEffect, useState, type Child } from 'vdtree'
import { flushSync, hydrate, renderToDom } from 'vdtree-dom'
import type { Consumer, Page } from './page'
import { partsOf, type Use } from './parts'

export type Write = (content: unknown) => Child[]
export type WriteUse = (use: Use, page: Page, write: Write) => Child

function Failed({ error, page, reset }: { error: unknown; page: Page; reset(): void }): Child {
  const [version, [failedAt]] = [page.version.get(), useState(page.version.get)]
  useLayoutEffect(() => (version === failedAt ? page.onError(error) : reset()), [version])
  return null
}

/** An element's error reaches only a boundary in an element around it, and so `inElements` has that written as the page is. */
export function App({
  page,
  writeUse,
  inElements,
}: {
  page: Page
  writeUse: WriteUse
  inElements?: boolean
}): Child {
  const write: Write = (content) => {
    page.version.get()
    return partsOf(content).map((part) => {
      if (part.kind === 'text') return part.text
      if (part.kind === 'use') return writeUse(part, page, write)
      const { tag, key, attributes, onclick } = part
      return h(tag as 'div', { ...attributes, key, onclick }, ...write(part.content))
    })
  }
  const guarded = (...children: Child[]): Child =>
    h(ErrorBoundary, { fallback: (error, reset) => h(Failed, { error, page, reset }) }, ...children)
  return inElements ? write(guarded(page.tree)) : guarded(...write(page.tree))
}

export const mountWith =
  (writeUse: WriteUse, inElements = false): Consumer['mount'] =>
  async (page, target, printed) => {
    const app = h(App, { page, writeUse, inElements })
    if (printed !== undefined) target.innerHTML = printed
    const root =
      printed === undefined ? renderToDom(app, target) : hydrate(app, target, { idPrefix: page.id })
    return () => flushSync(root.unmount)
  }
