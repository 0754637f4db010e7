import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { HOT_APP } from './support/hot-app.js'
import { followWrappers, followWalkThrough, install, installOutside } from './support/install.js'
import { samplesOf, writeFiles } from './support/samples.js'
import { openPage, run, startServer } from './support/site.js'
import { followTutorial } from './support/tutorial.js'

let installed

beforeAll(async () => (installed = await installOutside('tarballs')))
afterAll(() => installed?.remove())

test('an app installed from the tarballs runs the counters that need no build', async () => {
  expect(await followWrappers(installed.folder)).toEqual([
    '<button>Server: 0</button>',
    'React: 1',
    'Svelte: 1',
    'Vanilla: 1',
    'Vue: 1',
  ])
})

test('the walk-through gives a library that works in each host', async () => {
  expect(await followWalkThrough(installed.folder)).toEqual([
    'HTML : 1',
    'React: 1',
    'Svelte: 1',
    'Vue: 1',
  ])
})

test('the tutorial works as it is typed, and its lint knows the rules of hooks', async () => {
  expect(await followTutorial(installed.folder)).toEqual([
    'HTML: 2',
    'React: 2',
    'Svelte: 2',
    'Vue: 2',
  ])
  const library = join(installed.folder, 'tutorial/my-ui')
  writeFiles(library, {
    'src/Wrong.tsx': `import { useId, withState } from 'vdtree'
      export const Right = withState(0, () => useId())
      export const Wrong = ({ id }: { id?: string }) => id ?? useId()`,
  })
  await expect(run(library, 'npm', 'run', 'lint')).rejects.toThrow(
    /3:\d+ .*called conditionally[^]*1 problem/,
  )
})

/** In a shadow root, a button's children are those of its element. */
const shownTexts = (all) =>
  all.map((button) => (button.getRootNode().host?.textContent ?? '') + button.textContent).sort()

async function openDevServer(folder, ...args) {
  const server = await startServer(folder, args, 'development')
  const browser = await launchChromium()
  onTestFinished(async () => (server.stop(), await browser.close()))
  const page = await openPage(browser)
  page.loads = 0
  page.on('load', () => page.loads++)
  await page.goto(server.url, { timeout: 120_000 })
  return page
}

test("that library's dev server shows its examples in each host, and follows edits", async () => {
  const folder = join(installed.folder, 'my-ui')
  writeFiles(folder, {
    'loopback.js': `import config from './vite.config.js'
      export default { ...config, server: { host: '127.0.0.1', port: +process.env.PORT, strictPort: true } }`,
  })
  const page = await openDevServer(folder, 'node_modules/vite/bin/vite.js', '-c', 'loopback.js')
  const likes = page.locator('button.like')
  const shown = () => expect.poll(() => likes.evaluateAll(shownTexts), { timeout: 30_000 })
  await shown().toEqual(Array(6).fill('Likes: 0'))
  // The server prints these two with one instance, which is no edit.
  expect(await page.locator('[data-host="Server HTML"] .stepper button').count()).toBe(2)
  await likes.evaluateAll((all) => all.forEach((button) => button.click()))
  const { 'src/Like.tsx': source } = samplesOf('README.md')
  writeFiles(folder, {
    'src/Like.tsx': source.replace('}: {', '} = {'),
    'src/like.css': '.like { order: 7 }',
  })
  await shown().toEqual(['Likes = 0', ...Array(5).fill('Likes = 1')])
  await expect
    .poll(() =>
      likes.evaluateAll((all) => all.map((button) => getComputedStyle(button).order).join('')),
    )
    .toBe('777777')
  expect([page.loads, page.problems]).toEqual([1, []])

  writeFiles(folder, { 'src/new.examples.tsx': 'export const Fresh = () => <mark>new</mark>' })
  await expect.poll(() => page.locator('mark').count(), { timeout: 30_000 }).toBe(6)

  // A new prop needs new wrappers.
  writeFiles(folder, {
    'src/Like.tsx': source
      .replace('children }: LikeProps', 'children, end }: LikeProps & { end?: Child }')
      .replace('{value.get()}', '{end}'),
    'src/Like.examples.tsx': `import { createState } from 'vdtree'
      import { Like } from '.'
      export const Ended = () => <Like value={createState(0)} end={<mark>end</mark>} />`,
  })
  await expect.poll(() => page.locator('mark:visible').count(), { timeout: 60_000 }).toBe(12)
  await expect.poll(() => page.loads, { timeout: 60_000 }).toBeGreaterThan(1)
})

/** The lowest Vite that the plugin accepts, with the other plugins of its time. */
const OLDEST = [
  'vite@6.4.0',
  '@vitejs/plugin-react@4',
  '@sveltejs/vite-plugin-svelte@5',
  '@vitejs/plugin-vue@5',
]

test.each(['newest', 'oldest'])(
  'an edit under the %s dev server shows new markup with the old count in every host, with no reload',
  async (age) => {
    if (age === 'oldest') await install(installed.folder, [], '--force', ...OLDEST)
    const files = { ...HOT_APP, 'vite.config.js': samplesOf('docs/workbench.md')['vite.config.js'] }
    const app = join(installed.folder, age)
    writeFiles(app, files)
    const page = await openDevServer(
      app,
      '../node_modules/vite/bin/vite.js',
      '-c',
      'hosts.config.js',
    )

    const buttons = page.getByRole('button')
    const expectEachHost = (...texts) =>
      expect
        .poll(() => buttons.allTextContents(), { timeout: 30_000 })
        .toEqual(Array(5).fill(texts).flat())
    const clickAll = () => buttons.evaluateAll((all) => all.forEach((button) => button.click()))
    const edit = (name, from, to) =>
      writeFiles(app, { [name]: (files[name] = files[name].replaceAll(from, to)) })

    await expectEachHost('old 0', 'old 0', 'old 0', 'old 0')
    await clickAll()
    await expectEachHost('old 1', 'old 1', 'old 1', 'old 1')
    edit('src/counters.tsx', 'old', 'new')
    await expectEachHost('new 1', 'new 1', 'new 1', 'new 1')

    edit('src/counters.tsx', /new|n \+ 1/g, (text) => (text === 'new' ? 'ten' : 'n + 10'))
    await expectEachHost('ten 1', 'ten 1', 'ten 1', 'ten 1')
    await clickAll()
    await expectEachHost('ten 11', 'ten 11', 'ten 11', 'ten 11')

    // Only the component whose state or hooks have changed starts afresh.
    edit('src/counters.tsx', 'Counter = withState(0', 'Counter = withState(5')
    await expectEachHost('ten 5', 'ten 11', 'ten 11', 'ten 11')
    edit(
      'src/use-word.ts',
      "{ return '' }",
      "{ return useRef('!').current }\nimport { useRef } from 'vdtree'",
    )
    await expectEachHost('ten 5', '!ten 0', 'ten 11', 'ten 11')
    expect([page.loads, page.problems]).toEqual([1, []])
  },
)
