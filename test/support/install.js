import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { launchChromium } from '../../scripts/chromium.js'
import { samplesOf, writeFiles } from './samples.js'
import { openPage, ROOT, run, serveFolder } from './site.js'

/** What a framework's starter template would put around the README's samples. */
const STARTER = {
  'package.json': '{ "private": true, "type": "module" }',
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  'vite.config.js':
    "import { svelte } from '@sveltejs/vite-plugin-svelte'\nexport default { plugins: [svelte({ configFile: false })] }",
  'index.html':
    '<link rel="icon" href="data:,"><body><div></div><script type="module" src="main.js"></script>',
  'main.js': `import { createElement } from 'react'
    import { createRoot } from 'react-dom/client'
    import { mount } from 'svelte'
    import SvelteApp from './App.svelte'
    import { App } from './App.tsx'
    import './vanilla.ts'
    createRoot(document.querySelector('div')).render(createElement(App))
    mount(SvelteApp, { target: document.body })`,
}

const atOurVersion = (name) =>
  `${name}@${JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'))).version}`

const SOURCES = {
  async tarballs(folder) {
    await run(
      ROOT,
      'npm',
      'pack',
      '-w',
      'packages',
      '--ignore-scripts',
      '--pack-destination',
      folder,
    )
    return readdirSync(folder)
      .filter((name) => name.endsWith('.tgz'))
      .map((name) => `./${name}`)
  },
  git: () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
}

/** Installs vdtree from `tarballs` or `git` outside the checkout, and uses the README's counters. Throws if one fails. */
export async function checkInstall(source) {
  const folder = mkdtempSync(join(tmpdir(), 'vdtree-install-'))
  let browser, site
  try {
    writeFiles(folder, { ...STARTER, ...samplesOf('README.md') })
    await run(folder, 'npm', 'install', '--prefer-offline', ...(await SOURCES[source](folder)))
    // These two are the only dependencies, and no counter needs them.
    await run(folder, 'node', '--input-type=module', '-e', "import 'vdtree/html'")
    createRequire(realpathSync(join(folder, 'node_modules/vdtree/package.json'))).resolve(
      'csstype/package.json',
    )
    assert(
      !['react', 'svelte'].some((name) => existsSync(join(folder, 'node_modules', name))),
      'a framework came along',
    )
    await run(
      folder,
      'npm',
      'install',
      '--prefer-offline',
      ...['react', 'react-dom', 'svelte', 'vite', '@sveltejs/vite-plugin-svelte'].map(atOurVersion),
    )
    await run(folder, 'npx', 'vite', 'build', '--ssr', 'server.ts', '--outDir', 'server')
    const shown = [(await run(folder, 'node', 'server/server.js')).trim()]

    await run(folder, 'npx', 'vite', 'build')
    ;[browser, site] = [await launchChromium(), await serveFolder(join(folder, 'dist'))]
    const page = await openPage(browser)
    await page.goto(site.url)
    for (const host of ['Vanilla', 'React', 'Svelte']) {
      await page.getByText(`${host}: 0`).click()
      shown.push(await page.getByText(`${host}: 1`).textContent())
    }
    assert.deepEqual(page.problems, [])
    return shown
  } finally {
    site?.stop()
    await browser?.close()
    rmSync(folder, { recursive: true, force: true })
  }
}
