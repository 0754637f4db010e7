import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { packLibrary, typeErrors, workFolder, wrongLines } from './support/consumer.js'
import { install } from './support/install.js'
import { writeFiles } from './support/samples.js'
import { openPage, ROOT, run, serveFolder } from './support/site.js'
import { useWidgets } from './support/widgets.js'

const work = workFolder('library')
const built = join(work, 'package')
let browser

beforeAll(async () => {
  await packLibrary('test/consumers/library', work)
  browser = await launchChromium()
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

test('publint has nothing to say about the built package', async () => {
  expect((await publint({ pkgDir: built, strict: true, pack: 'npm' })).messages).toEqual([])
})

const APPS = {
  react: {
    packages: ['react', 'react-dom', '@types/react', '@types/react-dom', 'vite'],
    check: ['tsc'],
    config: 'export default {}',
  },
  svelte: {
    packages: ['svelte', 'svelte-check', 'vite', '@sveltejs/vite-plugin-svelte'],
    check: ['svelte-check', '--tsconfig', 'tsconfig.json', '--output', 'machine'],
    config:
      "import { svelte } from '@sveltejs/vite-plugin-svelte'\nexport default { plugins: [svelte({ configFile: false })] }",
  },
  vue: {
    packages: ['vue', 'vue-tsc', 'vite', '@vitejs/plugin-vue'],
    check: ['vue-tsc'],
    config: "import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }",
  },
  html: { packages: [], check: ['tsc'] },
}

const tsconfig = (name) => ({
  compilerOptions: {
    strict: true,
    noEmit: true,
    checkJs: name === 'html',
    target: 'ES2022',
    module: name === 'html' ? 'NodeNext' : 'Preserve',
    jsx: name === 'react' ? 'react-jsx' : 'preserve',
    types: name === 'svelte' ? ['svelte'] : [],
    // The package's own declarations are checked where that does not bring in a framework's too.
    skipLibCheck: name !== 'html',
    skipDefaultLibCheck: true,
  },
})

test.each(Object.entries(APPS))(
  'a %s app installs the tarball, type-checks but for its wrong props, and works',
  async (name, { packages, check, config }) => {
    const folder = join(work, name)
    cpSync(join(ROOT, 'test/consumers', name), folder, { recursive: true })
    writeFiles(folder, {
      'package.json': '{ "private": true, "type": "module" }',
      'tsconfig.json': JSON.stringify(tsconfig(name)),
      ...(config && { 'vite.config.js': config }),
    })
    await install(folder, ['typescript', ...packages], '../example-ui-1.0.0.tgz')
    const installed = readdirSync(join(folder, 'node_modules'))
    expect(
      installed.filter((other) => /^(vdtree.*|react|svelte|vue)$/.test(other) && other !== name),
    ).toEqual([])

    const [[errors, output]] = await Promise.all([
      typeErrors(folder, ...check),
      config && run(folder, 'npx', 'vite', 'build'),
    ])
    expect(errors, output).toEqual(wrongLines(folder))

    const site = await serveFolder(config ? join(folder, 'dist') : folder)
    const page = await openPage(browser)
    onTestFinished(async () => (await page.close(), site.stop()))
    await page.goto(site.url)
    await useWidgets(page)
    await page.getByLabel('Increase').click()
    await expect.poll(() => page.locator('output').textContent()).toBe('2')
    // The app takes no more than four. The second time, that changes nothing on its side.
    for (let click = 0; click < 2; click++) {
      await page.getByLabel('5 of 5').click()
      await page.getByText('4 stars').waitFor()
      await expect.poll(() => page.locator('.lit').count()).toBe(4)
    }
    await page.getByRole('cell', { name: 'Mercury', exact: true }).waitFor()
    expect(await page.locator('.hello').textContent()).toBe('Hello, Ada!')
    expect(
      await page.getByLabel('Increase').evaluate((button) => getComputedStyle(button).borderRadius),
    ).toBe('7px')
    expect(page.problems).toEqual([])

    if (!config) return
    writeFiles(folder, {
      'one.js': `import { Counter } from 'example-ui/${name}'\nconsole.log(Counter)`,
      'index.html': '<script type="module" src="one.js"></script>',
    })
    await run(folder, 'npx', 'vite', 'build', '--assetsDir', 'one')
    const bundle = readFileSync(
      join(folder, 'dist/one', readdirSync(join(folder, 'dist/one'))[0]),
      'utf8',
    )
    expect(
      ['Increase', 'Rating', 'combobox', 'tablist', 'Collator'].filter((text) =>
        bundle.includes(text),
      ),
    ).toEqual(['Increase'])
  },
)

test('the package renders on a server with nothing else installed', async () => {
  const script = `
    import { Combobox, h, toHtmlString } from './ssr/index.js'
    import * as server from './element/server.js'
    console.log(toHtmlString(h(Combobox, { value: 'Pear', search: async () => [] })))
    console.log(server.toElementHtml(server.h('example-ui-greeter', { name: 'Ada' })))`
  const [tree, element] = (await run(built, 'node', '--input-type=module', '-e', script)).split(
    /\n(?=<example)/,
  )
  expect(tree).toMatch(/<input [^>]*value="Pear"/)
  expect(element).toMatch(/<template shadowrootmode="open"><style[^]*<strong>Ada<\/strong>/)
})
