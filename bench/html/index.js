import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { parseFragment } from 'parse5'
import { built } from '../built.js'
import { bundle } from '../bundle.js'
import { mapValues, race } from '../stats.js'

const PAGES = {
  'product list': 'ProductList',
  'table of lists': 'OrderTable',
  'deep tree': 'DeepTree',
  'text-heavy page': 'TextPage',
}

const withJsx =
  (jsx, from, name, call = 'print(Page())') =>
  () => [
    jsx,
    `export * from './html/pages.jsx'; import { ${name} as print } from '${from}'; export const render = (Page) => ${call}`,
  ]

const LIBRARIES = {
  vdtree: () => [
    'vdtree',
    `export * from ${built('shared', 'ssr')}; export { toHtmlString as render } from ${built('shared', 'ssr')}`,
  ],
  Solid: withJsx('solid server', 'solid-js/web', 'renderToString', 'print(Page)'),
  Svelte: () => [
    'svelte server',
    "export * from './html/svelte/pages.js'; import * as svelte from 'svelte/server'; export const render = (Page) => svelte.render(Page).body",
  ],
  'vdtree, not compiled': withJsx('vdtree', 'vdtree-ssr', 'toHtmlString'),
  Hyperons: withJsx('hyperons', 'hyperons', 'render'),
  Inferno: withJsx('inferno', 'inferno-server', 'renderToString'),
  Preact: withJsx('preact', 'preact-render-to-string', 'renderToString'),
  React: withJsx('react', 'react-dom/server', 'renderToString'),
}

/** The exports of some code, from a bundle for Node. */
export async function load(jsx, code) {
  const text = await bundle(code, jsx, { platform: 'node', format: 'cjs', minify: false })
  const module = {}
  new Function('module', 'require', text)(module, createRequire(import.meta.url))
  return module.exports
}

/** React parts two texts with a comment. */
function joinTexts(before, next) {
  const isText = typeof next === 'string' && typeof before.at(-1) === 'string'
  return isText ? before.with(-1, before.at(-1) + next) : [...before, next]
}

/** What some HTML means, whatever its quoting and spacing. React adds links that preload images. */
function meaning({ tagName, attrs = [], childNodes, value }) {
  const attributes = attrs.map(
    ({ name, value }) =>
      `${name}=${name === 'disabled' ? '' : name === 'style' ? value.replace(/[ ;]/g, '') : value.trim()}`,
  )
  return (
    value ?? [
      tagName,
      attributes.sort(),
      childNodes
        .filter(({ nodeName }) => !/^(#comment|link)$/.test(nodeName))
        .map(meaning)
        .reduce(joinTexts, []),
    ]
  )
}

/** Milliseconds to build each page's tree and print it, by page and library. */
export async function measureHtml(names = Object.keys(LIBRARIES)) {
  const libraries = {}
  for (const name of names) libraries[name] = await load(...LIBRARIES[name]())
  return mapValues(PAGES, (component, page) => {
    const print = mapValues(libraries, (library) => {
      const { render, [component]: Page } = library
      return () => render(Page)
    })
    for (const name in print)
      assert.deepEqual(
        meaning(parseFragment(print[name]())),
        meaning(parseFragment(print.vdtree())),
        `${name} prints another ${page}`,
      )
    // A server has to turn the string into bytes, which is when a string built in pieces is joined.
    return race(mapValues(print, (html) => () => Buffer.byteLength(html())))
  })
}
