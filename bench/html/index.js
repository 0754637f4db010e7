import assert from 'node:assert/strict'
import { createRequire } from 'node:module'
import { parseFragment } from 'parse5'
import { bundle } from '../bundle.js'
import { mapValues, race } from '../stats.js'

const LIBRARIES = {
  vdtree: ['vdtree', 'toHtmlString', 'vdtree-ssr'],
  Hyperons: ['hyperons', 'render', 'hyperons'],
  Inferno: ['inferno', 'renderToString', 'inferno-server'],
  Preact: ['preact', 'renderToString', 'preact-render-to-string'],
  React: ['react', 'renderToString', 'react-dom/server'],
}

async function load([jsx, render, from]) {
  const code = await bundle(
    `export { pages } from './html/pages.jsx'; export { ${render} as render } from '${from}'`,
    jsx,
    { platform: 'node', format: 'cjs', minify: false },
  )
  const module = {}
  new Function('module', 'require', code)(module, createRequire(import.meta.url))
  return module.exports
}

/** What some HTML means, whatever its quoting and spacing. React adds links that preload images. */
function meaning({ tagName, attrs = [], childNodes, value }) {
  const attributes = attrs.map(
    ({ name, value }) =>
      `${name}=${name === 'disabled' ? '' : name === 'style' ? value.replace(/[ ;]/g, '') : value}`,
  )
  return (
    value ?? [
      tagName,
      attributes.sort(),
      childNodes.filter(({ nodeName }) => !/^(#comment|link)$/.test(nodeName)).map(meaning),
    ]
  )
}

/** Milliseconds to build each page's tree and print it, by page and library. */
export async function measureHtml() {
  const libraries = {}
  for (const name in LIBRARIES) libraries[name] = await load(LIBRARIES[name])
  return mapValues(libraries.vdtree.pages, (_, page) => {
    const print = mapValues(
      libraries,
      ({ pages, render }) =>
        () =>
          render(pages[page]()),
    )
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
