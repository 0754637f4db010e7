import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { renderToString } from 'react-dom/server'
import { h } from 'vdtree'
import { toReactElement } from 'vdtree-react'
import { toHtmlString } from 'vdtree-ssr'
import { expect, test, vi } from 'vitest'

/** Names that React lists, and that are no attribute of today's HTML or SVG. */
const NOT_ATTRIBUTES =
  /^(children|dangerouslySetInnerHTML|innerHTML|suppress.*|default(Value|Checked)|srcDoc|style|is|allowReorder|autoReverse|content(Script|Style)Type|externalResourcesRequired|filterRes|keyParams|keyType|mediaGroup|panose1|v[A-Z].*|scoped|seamless|credentialless|checked|selected|value)$/

test("every attribute that React knows is printed as vdtree's server prints it, with no warning", () => {
  const folder = dirname(createRequire(import.meta.url).resolve('react-dom/package.json'))
  const source = readFileSync(join(folder, 'cjs/react-dom-server.node.development.js'), 'utf8')
  const names = [
    ...new Set(
      [...source.match(/possibleStandardNames = \{[^}]*/)[0].matchAll(/: "(\w+)"/g)].map(
        ([, name]) => name,
      ),
    ),
  ]
  expect(names.length).toBeGreaterThan(300)
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const normal = (html) => html.toLowerCase().replace('=""', '')
  const different = names
    .filter((name) => !NOT_ATTRIBUTES.test(name))
    .filter((name) => {
      const tree = h('p', { [name]: '2' })
      return normal(renderToString(toReactElement(tree))) !== normal(toHtmlString(tree))
    })
  expect([different, error.mock.calls]).toEqual([[], []])
})
