import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { esbuildSvelte } from '../scripts/esbuild-svelte.js'
import { workFolder } from './support/consumer.js'
import { writeFiles } from './support/samples.js'
import { openPage, ROOT, run, serveFolder } from './support/site.js'

const work = workFolder('svelte')
symlinkSync(join(ROOT, 'node_modules'), join(work, 'node_modules'))
afterAll(() => rmSync(work, { recursive: true, force: true }))

writeFiles(work, {
  'package.json': '{ "type": "module" }',
  'Head.svelte': '<svelte:head><meta name="from" content="child" /></svelte:head>',
  'Late.svelte':
    "<script>let n = $state(0); const word = await Promise.resolve('late')</script><button onclick={() => n++}>{word} {n}</button>",
  'server.js':
    "import { render } from 'svelte/server'\nimport App from './App.svelte'\nconst { head, body } = await render(App)\nconsole.log(`<head>${head}</head><main>${body}</main>`)",
  'client.js':
    "import { hydrate } from 'svelte'\nimport App from './App.svelte'\nhydrate(App, { target: document.querySelector('main') })",
})

async function print(children, options, conditions) {
  writeFiles(work, {
    'App.svelte': `<script>
      import { h } from 'vdtree'
      import { toSvelteComponent } from 'vdtree-svelte'
      import Head from './Head.svelte'
      ${options ? "import Late from './Late.svelte'" : ''}
      const Card = toSvelteComponent(({ children }) => h('div', null, '(', children, ')'))
    </script><Card>${children}</Card>`,
  })
  const bundle = (side, more) =>
    build({
      entryPoints: [join(work, `${side}.js`)],
      outdir: join(work, 'dist'),
      bundle: true,
      format: 'esm',
      plugins: [esbuildSvelte(side, options)],
      ...more,
    })
  await Promise.all([bundle('server', { platform: 'node', conditions }), bundle('client')])
  return run(work, 'node', 'dist/server.js')
}

const bare = (html) => html.replace(/<!--.*?-->/g, '').trim()

test("an edge runtime's conditions print the tree, and a child's head", async () => {
  expect(bare(await print('a<Head />', undefined, ['worker', 'browser']))).toBe(
    '<head><meta name="from" content="child"/></head><main><div>(a)</div></main>',
  )
})

test('in async mode, children that await are printed in place, and hydrate', async () => {
  const html = await print('<Card><Late /></Card><Head />', { experimental: { async: true } })
  expect(bare(html)).toBe(
    '<head><meta name="from" content="child"/></head><main><div>(<div>(<button>late 0</button>)</div>)</div></main>',
  )
  writeFiles(work, {
    'dist/index.html': `${html.replace('<head>', '<head><link rel="icon" href="data:,">')}<script type="module" src="client.js"></script>`,
  })
  const [browser, site] = [await launchChromium(), await serveFolder(join(work, 'dist'))]
  onTestFinished(() => (site.stop(), browser.close()))
  const page = await openPage(browser)
  await page.goto(site.url)
  await page.getByRole('button').click()
  await expect.poll(() => page.locator('main').textContent()).toBe('((late 1))')
  expect([await page.locator('meta').count(), page.problems]).toEqual([1, []])
})
