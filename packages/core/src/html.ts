import htm from 'htm'
import { Fragment } from './tree/create'
import { h } from './tree/h'
import type { Child } from './node/types'

/**
 * Builds a tree from a tagged template, for pages with no build step.
 *
 * @example
 * html`<button onclick=${save}>Save <${Icon} name="disk" /></button>`
 */
export const html: (strings: TemplateStringsArray, ...values: unknown[]) => Child =
  /* @__PURE__ */ htm.bind(
    // `<>…</>` arrives as an empty name.
    (tag: string, props: Record<string, unknown> | null, ...children: Child[]) =>
      h(tag === '' ? (Fragment as unknown as string) : tag, props, ...children),
  )
