import assert from 'node:assert/strict'
import { existsSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { stripVTControlCharacters } from 'node:util'
import ts from 'typescript'
import { launchChromium } from '../../scripts/chromium.js'
import { counterSamples, samplesOf, WALK_THROUGH, writeFiles } from './samples.js'
import { openPage, ROOT, run, serveFolder } from './site.js'

/** What a framework's starter template would put around the docs' samples. */
const starter = (html, extra) => ({
  'tsconfig.json': '{ "compilerOptions": { "jsx": "react-jsx" } }',
  'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'
    import vue from '@vitejs/plugin-vue'
    export default { plugins: [svelte({ configFile: false }), vue()] }`,
  'index.html': `<link rel="icon" href="data:,"><body><div></div><main></main>${html}<script type="module" src="main.js"></script>`,
  'main.js': `import { createElement } from 'react'
    import { createRoot } from 'react-dom/client'
    import { mount } from 'svelte'
    import { createApp } from 'vue'
    import SvelteApp from './App.svelte'
    import { App } from './App.tsx'
    import VueApp from './App.vue'
    import '${extra}'
    createRoot(document.querySelector('div')).render(createElement(App))
    mount(SvelteApp, { target: document.body })
    createApp(VueApp).mount('main')`,
})

const atOurVersion = (name) =>
  `${name}@${JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'))).version}`

/** Installs some packages at the versions that the checkout has, and others as they are written. */
export function install(folder, packages, ...others) {
  return run(
    folder,
    'npm',
    'install',
    '--prefer-offline',
    '--no-audit',
    ...packages.map(atOurVersion),
    ...others,
  )
}

export const SOURCES = {
  async tarballs(folder, names = ['packages']) {
    await run(
      ROOT,
      'npm',
      'pack',
      ...names.flatMap((name) => ['-w', name]),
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

/** A folder outside the checkout with vdtree, from `tarballs` or `git`, and the frameworks. */
export async function installOutside(source) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'vdtree-install-')))
  const remove = () => rmSync(folder, { recursive: true, force: true })
  try {
    writeFiles(folder, { 'package.json': '{ "private": true, "type": "module" }' })
    await install(folder, [], ...(await SOURCES[source](folder)))
    // No sample needs these dependencies.
    await run(folder, 'node', '--input-type=module', '-e', "import 'vdtree/html'")
    createRequire(realpathSync(join(folder, 'node_modules/vdtree/package.json'))).resolve(
      'csstype/package.json',
    )
    assert(
      !['react', 'svelte', 'vue'].some((name) => existsSync(join(folder, 'node_modules', name))),
      'a framework came along',
    )
    const plugins = ['@sveltejs/vite-plugin-svelte', '@vitejs/plugin-react', '@vitejs/plugin-vue']
    await install(folder, ['react', 'react-dom', 'svelte', 'vue', 'vite', ...plugins])
    return { folder, remove }
  } catch (error) {
    remove()
    throw error
  }
}

/** Builds an app, clicks each of its buttons, and returns what they then say. */
async function clickAll(folder, count) {
  await run(folder, 'npx', 'vite', 'build')
  const [browser, site] = [await launchChromium(), await serveFolder(join(folder, 'dist'))]
  try {
    const page = await openPage(browser)
    await page.goto(site.url)
    const buttons = page.getByRole('button')
    for (let index = 0; index < count; index++) await buttons.nth(index).click()
    await page.getByRole('button', { name: /: 0/ }).waitFor({ state: 'detached' })
    assert.deepEqual(page.problems, [])
    return (await page.locator('body').ariaSnapshot()).match(/(?<=button ").*(?=")/g).sort()
  } finally {
    site.stop()
    await browser.close()
  }
}

/** Runs the counters of the README and docs/wrappers.md. */
export async function followWrappers(installed) {
  const folder = join(installed, 'readme')
  writeFiles(folder, { ...starter('', './vanilla.ts'), ...counterSamples() })
  await run(folder, 'npx', 'vite', 'build', '--ssr', 'server.ts', '--outDir', 'server')
  return [(await run(folder, 'node', 'server/server.js')).trim(), ...(await clickAll(folder, 4))]
}

/** Starts a library, adds the docs' samples, tests, builds and packs it, and uses it in an app. */
export async function followWalkThrough(installed) {
  const [folder, app] = [join(installed, 'my-ui'), join(installed, 'app')]
  const all = Object.assign({}, ...WALK_THROUGH.map(samplesOf))
  const within = (start) =>
    Object.fromEntries(Object.entries(all).filter(([name]) => name.startsWith(start)))
  await run(installed, 'npx', '--no', '--', 'vdtree', 'init', 'my-ui')
  await install(folder, [])
  assert.deepEqual(
    readFileSync(join(folder, 'package-lock.json'), 'utf8').match(/.*\/-\/vdtree.*/g),
    null,
  )

  const { config: options } = ts.parseConfigFileTextToJson('', all['package.json'])
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json')))
  writeFiles(folder, {
    ...within('src/'),
    'package.json': JSON.stringify({ ...manifest, ...options }),
  })
  await run(folder, 'npx', 'tsc')
  assert.match(
    stripVTControlCharacters(await run(folder, 'npm', 'test', '--', '--run')),
    /Tests +18 passed/,
  )
  await run(folder, 'npm', 'run', 'build')
  await run(folder, 'npm', 'pack', './dist')

  writeFiles(installed, within('app/'))
  writeFiles(app, {
    ...starter(all['app/index.html'], 'my-ui/style.css'),
    'package.json': '{ "type": "module" }',
  })
  await install(app, [], '../my-ui/my-ui-0.1.0.tgz')
  return clickAll(app, 4)
}
