// Builds examples/react-kit, and prints the figures of docs/from-react.md.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { launchChromium } from '../../scripts/chromium.js'
import { bundle, dialogSize, layerSize } from './size.js'

const folder = join(import.meta.dirname, '../../examples/react-kit')
const kit = join(folder, 'dist')
execFileSync(process.execPath, ['../../packages/compiler/bin/vdtree.js', 'build'], { cwd: folder })

console.log('layer', await layerSize())
for (const way of ['vue', 'island', 'native']) console.log(way, (await dialogSize(way, kit)).bytes)

/** Each gives `show(tree)`, which resolves when the tree is on the page. */
const HOSTS = {
  react: `import { createElement as h } from 'react'; import { flushSync } from 'react-dom'; import { createRoot } from 'react-dom/client'
    const root = createRoot(document.body.firstChild), show = (tree) => flushSync(() => root.render(tree))`,
  dom: `import { h, renderToDom } from 'kit/dom'
    const { update: show } = renderToDom(null, document.body.firstChild)`,
  vue: `import * as vue from 'vue'
    const h = (tag, props, ...children) => vue.h(tag, props, typeof tag === 'string' ? children : children.length ? () => children : undefined)
    const show = (tree) => (vue.render(tree, document.body.firstChild), vue.nextTick())`,
}

const program = (
  host,
) => `import { Button, Checkbox, Popover, PopoverContent, PopoverTrigger } from 'kit/${host}'
  ${HOSTS[host]}
  const rows = (isOn) => h('div', null, ...Array.from({ length: 200 }, (_, at) =>
    h('p', { key: at }, h(Checkbox, { checked: isOn }), h(Button, null, 'Row ' + at + isOn),
      h(Popover, null, h(PopoverTrigger, null, 'More'), h(PopoverContent, null, 'Text')))))
  const { port1, port2 } = new MessageChannel()
  const nextTask = () => new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))
  async function time(make) {
    const start = performance.now()
    await show(make())
    // Effects, and the renders that they ask for.
    for (let pass = 0; pass < 2; pass++) await new Promise((resolve) => setTimeout(resolve)).then(nextTask)
    return performance.now() - start
  }
  globalThis.round = async () => {
    const times = [await time(() => rows(false)), await time(() => rows(true))]
    if (document.querySelectorAll('[aria-checked=true]').length !== 200) throw new Error('The rows have not been updated.')
    await time(() => null)
    return times
  }`

const browser = await launchChromium()
try {
  const pages = {}
  for (const host in HOSTS) {
    const page = await browser.newPage()
    await page.setContent('<!doctype html><body><div hidden></div>')
    await page.addScriptTag({
      content: (await bundle(program(host), { alias: { kit }, format: 'iife' })).text,
    })
    pages[host] = { page, times: [] }
  }
  for (let round = 0; round < 20; round++)
    for (const { page, times } of Object.values(pages))
      times.push(await page.evaluate(() => globalThis.round()))
  for (const [host, { times }] of Object.entries(pages)) {
    const median = (at) =>
      times
        .slice(5)
        .map((pair) => pair[at])
        .sort((a, b) => a - b)[7]
        .toFixed(0)
    console.log(host, 'create', median(0), 'update', median(1))
  }
} finally {
  await browser.close()
}
