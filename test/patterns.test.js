// What a consumer writes in each host, against a library that was built, packed and installed.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { packLibrary, typeErrors, workFolder, wrongLines } from './support/consumer.js'
import { inEditor } from './support/editor.js'
import { install } from './support/install.js'
import { openPage, ROOT, run, serveFolder } from './support/site.js'

const PACKAGES =
  'typescript react react-dom @types/react @types/react-dom react-hook-form svelte svelte-check vue vue-tsc vite @sveltejs/vite-plugin-svelte @vitejs/plugin-vue'
const FRAMEWORKS = ['react', 'svelte', 'vue']

const work = workFolder('patterns')
const app = join(work, 'app')
let browser, site

beforeAll(async () => {
  cpSync(join(ROOT, 'test/patterns/app'), app, { recursive: true })
  await install(app, PACKAGES.split(' '), await packLibrary('test/patterns/library', work))
  // Minified and rendered in the browser; and hydrated, with the frameworks' warnings on.
  const vite = (mode, ...args) =>
    run(app, 'env', `NODE_ENV=${mode}`, 'npx', 'vite', 'build', ...args)
  await vite('production', '--outDir', 'dist/mounted')
  await vite('development', '--outDir', 'dist/hydrated', '--minify', 'false')
  await vite('development', '--outDir', 'dist/server', '--ssr', 'server.js')
  for (const [host, html] of Object.entries(
    JSON.parse(await run(app, 'node', 'dist/server/server.js')),
  )) {
    const page = join(app, `dist/hydrated/${host}.html`)
    writeFileSync(
      page,
      readFileSync(page, 'utf8').replace('<main>', () => `<main>${html}`),
    )
  }
  ;[browser, site] = [await launchChromium(), await serveFolder(join(app, 'dist'))]
})

afterAll(async () => {
  await browser?.close()
  site?.stop()
  rmSync(work, { recursive: true, force: true })
})

describe('types', () => {
  test('React, Vue and plain TypeScript refuse the wrong lines and no others', async () => {
    const [errors, output] = await typeErrors(app, 'vue-tsc')
    expect(errors.sort(), output).toEqual(wrongLines(app, /^wrong.*\.(tsx?|vue)$/i).sort())
  })

  test('Svelte refuses the wrong lines and no others', async () => {
    const [errors, output] = await typeErrors(
      app,
      'svelte-check',
      '--no-tsconfig',
      '--ignore',
      'dist',
      '--output',
      'machine',
    )
    expect(errors, output).toEqual(wrongLines(app, /^Wrong.svelte$/))
  })

  test('an editor shows the doc comments with all their tags, under each spelling', () => {
    const hovers = inEditor(
      app,
      `import * as react from 'my-ui/react'
      import * as svelte from 'my-ui/svelte'
      import * as vue from 'my-ui/vue'
      import * as element from 'my-ui/element'
      import * as dom from 'my-ui/dom'
      [react.|Lower, svelte.|Lower, vue.|Lower, element.|Lower, dom.|Lower]
      declare const props: [react.CamelProps, svelte.CamelProps, vue.CamelProps, react.PickProps]
      [props[0].|className, props[1].|class, props[2].|class, props[3].|row]`,
    )
    expect(hovers).toEqual([
      ...Array(5).fill(
        "Declares HTML's spellings. @deprecated Use Camel. @see https://example.com/chips",
      ),
      ...Array(3).fill('More classes.'),
      'Shows one item.',
    ])
  })
})

test.each(FRAMEWORKS)(
  "%s's server prints a lent element whole, and no element of its own",
  async (host) => {
    const page = await openPage(browser, { javaScriptEnabled: false })
    await page.goto(`${site.url}hydrated/${host}.html`)
    const count = (selector) => page.locator(selector).count()
    expect(await count('#mine.lent.mine[aria-expanded=false][title=mine][style*=top]')).toBe(1)
    expect([
      await count('template'),
      await count('main > #lower:first-of-type + #camel'),
      await count('#parts > i:first-child'),
    ]).toEqual([0, 1, 1])
    expect([
      await page.locator('#themed').innerText(),
      await page.locator('#pick b').allTextContents(),
    ]).toEqual(['light 0', ['36', '7']])
    await page.close()
  },
)

const PAGES = [
  ...FRAMEWORKS.flatMap((host) => [
    ['mounted', host],
    ['hydrated', host],
  ]),
  ['mounted', 'element'],
]

describe.each(PAGES)('%s in %s', (mode, host) => {
  let page
  const $ = (selector) => page.locator(selector).last()
  const heard = () => page.evaluate(() => globalThis.heard.splice(0))
  const poll = (read) => expect.poll(read, { timeout: 5000 })
  const expectText = (selector, text) => poll(() => $(selector).textContent()).toBe(text)
  const expectValue = (selector, value) => poll(() => $(selector).inputValue()).toBe(value)
  const classesOf = (selector) => $(selector).evaluate(({ classList }) => [...classList].sort())
  /** Declares a test for some hosts. */
  const only = (hosts, ...args) => hosts.includes(host) && test(...args)

  beforeEach(async () => {
    page = await openPage(browser)
    await page.goto(`${site.url}${mode}/${host}.html`)
    if (host !== 'element') await expectText('#themed', 'light 10')
    await heard()
  })
  afterEach(async () => {
    await page.close()
    expect(page.problems).toEqual([])
  })

  only(
    FRAMEWORKS,
    "a class, a style and handlers in the host's spelling join the author's, however they are declared",
    async () => {
      for (const id of ['lower', 'camel', 'named', 'beside', 'merged', 'outer']) {
        await $(`#${id}`).click()
        await page.keyboard.press('a')
        const shown = await $(`#${id}`).evaluate(({ style, tabIndex }) => [
          style.top,
          style.left,
          tabIndex,
        ])
        expect([await classesOf(`#${id}`), shown, await heard()], id).toEqual([
          ['given', 'own'],
          ['1px', '2px', 3],
          [`click ${id}`, 'key a'],
        ])
        await expectText(`#${id}`, /lower|camel/.test(id) ? '' : '1')
      }
    },
  )

  only(
    ['vue'],
    'attributes that a component does not take fall through to its root, and follow',
    async () => {
      await $('#darken').click()
      await $('#plain').dispatchEvent('click')
      const shown = await $('#plain').evaluate(({ style, dataset, hidden }) => [
        style.top,
        style.left,
        dataset.test,
        hidden,
      ])
      expect([await classesOf('#plain'), shown, await heard()]).toEqual([
        ['dark', 'own'],
        ['1px', '2px', 'y', true],
        ['plain'],
      ])
      expect([await $('#plain').getAttribute('label'), await $('#disabled').isDisabled()]).toEqual([
        null,
        true,
      ])
    },
  )

  only(['svelte', 'vue'], "the host's way to capture an event works", async () => {
    await $('#around button').click()
    await $('#around button').click()
    expect(await heard()).toEqual([
      'capture',
      'inside',
      ...(host === 'vue' ? [] : ['capture']),
      'inside',
    ])
  })

  only(
    ['svelte'],
    'an attachment reaches the element, runs again only for its own state, and is cleaned up',
    async () => {
      await $('#attached').click()
      await expectText('#attached', '1')
      await $('#darken').click()
      await expectText('#detach', 'attached')
      await $('#detach').click()
      await expectText('#detach', '')
      expect(await heard()).toEqual(['detach light', 'attach attached dark', 'detach dark'])
    },
  )

  only(
    FRAMEWORKS,
    'a field shows what the host has made of each edit, and keeps its caret',
    async () => {
      await $('#digits').pressSequentially('1a2b')
      await expectValue('#digits', '12')
      await page.keyboard.press('ArrowLeft')
      await page.keyboard.type('x34')
      await expectValue('#digits', '1342')
    },
  )

  only(
    ['react'],
    "onChange hears each edit once, and the author's own onchange only the last",
    async () => {
      await $('#digits').pressSequentially('1a')
      expect(await $('#digits').getAttribute('data-changes')).toBe('0')
      await $('#digits').blur()
      await $('#starts').pressSequentially('b')
      expect([
        await heard(),
        await $('#digits').getAttribute('data-changes'),
        await $('#starts').inputValue(),
      ]).toEqual([['edit 1', 'edit 1a'], '1', 'ba'])
    },
  )

  only(['react'], 'a bare change event changes a field, as tests do it', async () => {
    await $('#digits').evaluate((input) => {
      input.value = '7x'
      input.dispatchEvent(new Event('change', { bubbles: true }))
    })
    await expectValue('#digits', '7')
    expect(await heard()).toEqual(['edit 7x'])
  })

  only(['react'], 'a checkbox and a radio go back if the host refuses', async () => {
    await $('#refused').click()
    await $('#radio-b').click()
    const states = await Promise.all(
      ['#refused', '#radio-a', '#radio-b'].map((id) => $(id).isChecked()),
    )
    expect([states, await heard()]).toEqual([
      [false, true, false],
      ['box true', 'radio b'],
    ])
  })

  only(['react'], "a handler's event is the native one, with React's members", async () => {
    await $('#event').click()
    expect(await heard()).toEqual(['true true true false true'])
  })

  only(['react'], 'onFocus, onChange and onBlur bubble', async () => {
    await $('#around input').pressSequentially('ab')
    await $('#around input').blur()
    expect(await heard()).toEqual(['focus', 'change', 'change', 'blur'])
  })

  only(['react'], "react-hook-form's register and Controller work", async () => {
    await expectValue('[name=first]', 'a')
    await expectValue('[name=bound]', 'b')
    await $('[name=first]').fill('typed')
    await $('[name=code]').pressSequentially('1a2')
    await $('[name=isOn]').click()
    await page.getByText('Set', { exact: true }).click()
    await page.getByText('Send').click()
    await poll(heard).toEqual(['{"first":"typed","bound":"set","code":"12","isOn":false}'])
    expect([await $('[name=bound]').inputValue(), await $('[name=code]').inputValue()]).toEqual([
      'set',
      '12',
    ])
  })

  only(FRAMEWORKS, 'a default starts a bound prop, which then keeps its own state', async () => {
    await $('#default').press('End')
    await page.keyboard.type('c')
    expect([
      await $('#default').inputValue(),
      await heard(),
      await $('#default-box').isChecked(),
    ]).toEqual(['abc', ['abc'], true])
  })

  only(
    FRAMEWORKS,
    'an undefined value, a checkbox and a plain prop with a callback can each be bound',
    async () => {
      await $('#maybe').pressSequentially('ab')
      await $('#check').click()
      await $('#disclosure').click()
      await expectText('#bound', 'ab true true')
    },
  )

  only(FRAMEWORKS, 'a new value arrives in the same render as the props beside it', async () => {
    await $('#choose').click()
    await expectText('#chosen', 'B')
  })

  only(FRAMEWORKS, "a form reset treats a bound value as it does the host's own", async () => {
    await $('#kept').fill('typed')
    await $('#submit').click()
    const expected = host === 'svelte' ? 'default' : 'typed'
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 100)))
    await expectValue('#kept', expected)
    await expectText('#reset output', expected)
  })

  only(
    ['react'],
    "after a form's action, a controlled value survives and a default is the new one",
    async () => {
      await $('#kept-plain').fill('12')
      await $('#saved').fill('second')
      await $('#submit').click()
      await expectValue('#saved', 'second!')
      await $('#other').click()
      await poll(heard).toEqual(['edit 12', 'other action'])
      await expectValue('#kept-plain', '12')
    },
  )

  only(['vue'], 'v-model works with each modifier, with a name, and on boxes', async () => {
    const models = async () => JSON.parse(await $('#models').textContent())
    await $('#trim').pressSequentially('a b ')
    await $('#number').clear()
    await $('#number').pressSequentially('1.5')
    await $('#lazy').pressSequentially('ab')
    expect([await models(), await $('#lazy').inputValue()]).toMatchObject([
      { trim: 'a b', number: 1.5, lazy: '' },
      'ab',
    ])
    for (const id of ['box', 'group-b', 'group-a', 'by-name']) await $(`#${id}`).click()
    expect(await models()).toMatchObject({ lazy: 'ab', box: true, group: ['b'], named: true })
    await $('#push').click()
    await poll(() => $('#group-a').isChecked()).toBe(true)
  })

  test('parts work, however the author groups them', async () => {
    expect(await page.locator('#parts').locator('i, b').allTextContents()).toEqual([
      'now',
      '2',
      'head',
      'foot',
      'title',
    ])
    expect(await $('#parts').textContent()).toMatch(/4\s*$/)
  })

  only(FRAMEWORKS, "the host's components work as props, also inside a list", async () => {
    const shown = await $('#icons').evaluate(({ children }) =>
      [...children].map(
        (child) =>
          `${child.getAttribute('class')} ${child.getAttribute('width') ?? child.textContent}`,
      ),
    )
    expect(shown).toEqual(['icon 2', 'icon 3', 'null 3'])
  })

  only(
    FRAMEWORKS,
    "a link of the host's gets the author's props, handler, ref and children",
    async () => {
      await $('#link').click()
      await poll(() => $('#link').getAttribute('data-seen')).toBe('a')
      const shown = await $('#link').evaluate(({ hash, tabIndex, textContent }) => [
        hash,
        tabIndex,
        textContent,
        location.hash,
      ])
      expect([shown, await classesOf('#link'), await heard()]).toEqual([
        ['#there', 2, 'There', ''],
        ['given', 'own'],
        ['link'],
      ])
    },
  )

  test("AsChild lends props and a ref to the consumer's own element, whose own stay", async () => {
    await $('#mine').click()
    await expectText('#lent output', 'mine')
    expect(await heard()).toEqual(['mine'])
    if (host !== 'element') await $('#darken').click()
    await poll(() => classesOf('#mine')).toEqual(expect.arrayContaining(['lent', 'mine', 'open']))
    const shown = await $('#mine').evaluate(({ ariaExpanded, title, style }) => [
      ariaExpanded,
      title,
      style.top,
    ])
    expect(shown).toEqual(['true', 'mine', '1px'])
    await $('#mine').click()
    await poll(() => $('#mine').getAttribute('aria-expanded')).toBe('false')
    expect(await classesOf('#mine')).not.toContain('open')
  })

  test("AsChild lends to another of the library's components, whose own handler still runs", async () => {
    await $('#lent-to-ours button').click()
    await expectText('#lent-to-ours output', 'ours')
    await expectText('#lent-to-ours button', '1')
    expect(await $('#lent-to-ours button').getAttribute('aria-expanded')).toBe('true')
  })

  test('a slot gets its argument, and follows it', async () => {
    expect(await page.locator('#pick').locator('b').allTextContents()).toEqual(['36', '7'])
    await $('#pick button').click()
    await poll(() => page.locator('#pick').locator('b').allTextContents()).toEqual(['8'])
  })

  only(['svelte'], 'a slot takes a snippet by reference, and a plain function too', () =>
    expectText('#rows', '367AdaBo'),
  )

  only(
    FRAMEWORKS,
    "a hook gives the provider's value and follows it, and has state and effects",
    async () => {
      await $('#darken').click()
      await expectText('#themed', 'dark 10')
      await $('#themed').click()
      await expectText('#themed', 'dark 12')
    },
  )

  test("a handle's methods, and a class's, are where the host keeps them", async () => {
    await $('#call').click()
    await expectText('#tally', '1')
    expect(
      await $('#panel').evaluate((input) => [input.placeholder, input.matches(':focus')]),
    ).toEqual(['open', true])
  })
})
