import { build } from 'esbuild'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { esbuildSvelte } from '../scripts/esbuild-svelte.js'
import { launchChromium } from '../scripts/chromium.js'
import { openPage, ROOT, serveFolder } from './support/site.js'

const APP = `
import { createRoot } from 'react-dom/client'
import { mount } from 'svelte'
import { h, withState } from 'vdtree'
import { renderToDom } from 'vdtree-dom'
import { toReactElement } from 'vdtree-react'
import SvelteWrapper from 'vdtree-svelte'
import { defineElement } from 'vdtree-element'
import { toVueComponent } from 'vdtree-vue'
import { createApp } from 'vue'

const View = withState({ color: 'red' }, (state) => [
  h('input', { value: state.bind((s) => s.color) }),
  h('p', { style: 'color: ' + state.get().color }, 'string'),
  h('p', { style: { color: state.get().color + ' !important' } }, h('svg', null, h('title', null, 'object'))),
])
const [a, b, c, d, e] = document.querySelectorAll('div')
renderToDom(View, a)
createRoot(b).render(toReactElement(View))
mount(SvelteWrapper, { target: c, props: { dom: View } })
createApp(toVueComponent(View)).mount(d)
e.append(new (defineElement('my-view', View, { styles: 'p { margin: 0 }' }))())
`

// Svelte and Vue each make a policy for their own templates. vdtree needs none.
const POLICY =
  "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'; trusted-types svelte-trusted-html vue"

test('every target works under a strict CSP with Trusted Types', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'vdtree-csp-'))
  await build({
    stdin: { contents: APP, resolveDir: ROOT },
    bundle: true,
    minify: true,
    outfile: join(folder, 'app.js'),
    plugins: [esbuildSvelte('client')],
  })
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><link rel="icon" href="data:,"><div></div><div></div><div></div><div></div><div></div><script src="app.js"></script>',
  )
  const [browser, site] = [
    await launchChromium(),
    await serveFolder(folder, { 'content-security-policy': POLICY }),
  ]
  onTestFinished(() => (site.stop(), rmSync(folder, { recursive: true }), browser.close()))
  const page = await openPage(browser)
  await page.goto(site.url)
  for (let host = 0; host < 5; host++)
    await page.locator('div').nth(host).locator('input').fill('blue')
  await expect
    .poll(() => page.$$eval('p', (all) => all.map((p) => getComputedStyle(p).color)))
    .toEqual(Array(10).fill('rgb(0, 0, 255)'))
  expect(page.problems).toEqual([])
  await expect(
    page.evaluate(() => (document.body.innerHTML = 'x')),
    'the policy is in force',
  ).rejects.toThrow('TrustedHTML')
})
