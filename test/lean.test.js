// A package brings only what each export can reach. These pages use exports that reach little.
import { rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { bundle } from '../bench/bundle.js'
import { launchChromium } from '../scripts/chromium.js'
import { workFolder } from './support/consumer.js'
import { writeFiles } from './support/samples.js'
import { ROOT, run, VDTREE } from './support/site.js'

const work = workFolder('lean')
let browser

beforeAll(async () => {
  symlinkSync(join(ROOT, 'node_modules'), join(work, 'node_modules'))
  await run(
    ROOT,
    'node',
    VDTREE,
    'build',
    'test/lean/index.tsx',
    '--out',
    join(work, 'ui'),
    '--name',
    'ui',
  )
  browser = await launchChromium()
})

afterAll(async () => {
  await browser.close()
  rmSync(work, { recursive: true })
})

/** Opens an app, and returns the page and the errors that it logs. */
async function open(main, files = {}) {
  writeFiles(work, { ...files, 'main.jsx': main })
  const code = await bundle(
    `window.log = []; await import(${JSON.stringify(join(work, 'main.jsx'))})`,
    'react',
  )
  const [page, errors] = [await browser.newPage(), []]
  page.on('pageerror', ({ message }) => errors.push(message))
  await page.addScriptTag({ type: 'module', content: code })
  return {
    page,
    errors,
    hasGeneralPath: code.includes('is not a valid attribute name'),
    hasDrafts: code.includes('mutate:'),
  }
}

const attributesOf = (page, selector) =>
  page
    .locator(selector)
    .evaluate((element) =>
      Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
    )

const APPS = {
  react: [
    `import { useState } from 'react'; import { createRoot } from 'react-dom/client'
    import { Badge, Stepper, Tag } from './ui/react/index.js'
    function App() {
      const [n, setN] = useState(1)
      return <><Badge tone="a" onPick={(event) => log.push(event.nativeEvent.type)}><u>{n}</u></Badge><Stepper value={n} onValueChange={setN} /><Tag className="x" /></>
    }
    createRoot(document.body).render(<App />)`,
  ],
  vue: [
    "import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount(document.body)",
    {
      'App.vue': `<script setup>
        import { ref } from 'vue'; import { Badge, Stepper, Tag } from './ui/vue/index.js'
        const n = ref(1); const { log } = window
        </script>
        <template><Badge tone="a" @pick="log.push($event.type)"><u>{{ n }}</u></Badge><Stepper v-model="n" /><Tag :class="{ x: true }" /></template>`,
    },
  ],
  svelte: [
    "import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body })",
    {
      'App.svelte': `<script>
        import { Badge, Stepper, Tag } from './ui/svelte/index.js'
        let n = $state(1)
        </script>
        <Badge tone="a" onpick={(event) => log.push(event.type)}><u>{n}</u></Badge><Stepper bind:value={n} /><Tag class={{ x: true }} />`,
    },
  ],
}

test.each(Object.keys(APPS))(
  'children, handlers, classes and bindings need no general path and no drafts in %s',
  async (host) => {
    const { page, errors, hasGeneralPath, hasDrafts } = await open(...APPS[host])
    await page.click('button')
    await page.click('b u:text("2")')
    expect(await attributesOf(page, 'b')).toEqual({
      class: 'badge a',
      title: 'own',
      style: 'top: 1px;',
    })
    expect(await attributesOf(page, 'i')).toEqual({ class: 'x' })
    expect([
      await page.textContent('button'),
      await page.evaluate('log'),
      errors,
      hasGeneralPath,
      hasDrafts,
    ]).toEqual(['2', ['click'], [], false, false])
  },
)

test("a Vue consumer's attributes fall through with no general path", async () => {
  const { page, errors, hasGeneralPath } = await open(APPS.vue[0], {
    'App.vue': `<script setup>
      import { ref } from 'vue'; import { Badge, Wrapped } from './ui/vue/index.js'
      const n = ref(1); const { log } = window
      </script>
      <template>
        <Badge id="a" tone="a" :class="'n' + n" :style="{ left: n + 'px' }" :title="n < 2 ? 'given' : undefined" stroke-width="2"
          @pick="log.push('own')" @click="log.push('given'), n++" @mousedown.once="log.push('once')">x</Badge>
        <Wrapped id="b" class="outer" />
      </template>`,
  })
  expect(await attributesOf(page, '#a')).toEqual({
    id: 'a',
    class: 'badge a n1',
    title: 'given',
    style: 'top: 1px; left: 1px;',
    'stroke-width': '2',
  })
  await page.click('#a')
  await page.click('#a')
  expect(await attributesOf(page, '#a')).toMatchObject({
    class: 'badge a n3',
    title: 'own',
    style: 'top: 1px; left: 3px;',
  })
  expect(await attributesOf(page, '#b')).toMatchObject({ class: 'badge inner outer' })
  expect([await page.evaluate('log'), errors, hasGeneralPath]).toEqual([
    ['once', 'own', 'given', 'own', 'given'],
    [],
    false,
  ])
})

test("the DOM renderer gets its general path with `h`, also the server's", async () => {
  const lean = await open(
    "import { renderToDom, Tag } from './ui/dom/index.js'; renderToDom(Tag, document.body).newProps({ class: 'x' })",
  )
  expect([await attributesOf(lean.page, 'i'), lean.hasGeneralPath]).toEqual([{ class: 'x' }, false])
  const full =
    await open(`import { renderToDom, Badge } from './ui/dom/index.js'; import { h } from './ui/ssr/index.js'
    renderToDom(h(Badge, { tone: 'a' }, h('input', { value: 'v' })), document.body)`)
  expect([await full.page.inputValue('b input'), full.errors, full.hasGeneralPath]).toEqual([
    'v',
    [],
    true,
  ])
})

const inVue = (script, template) => [
  APPS.vue[0],
  { 'App.vue': `<script setup>${script}</script><template>${template}</template>` },
]
const inSvelte = (script, markup) => [
  APPS.svelte[0],
  { 'App.svelte': `<script>${script}</script>${markup}` },
]

test.each([
  [
    'vue',
    ...inVue(
      "import { ref } from 'vue'; import { Markup, Modal, Waiting } from './ui/vue/index.js'; const modal = ref()",
      '<main><button @click="modal.open()" /><Modal ref="modal"><Markup /><Waiting /></Modal></main>',
    ),
  ],
  [
    'svelte',
    ...inSvelte(
      "import { Markup, Modal, Waiting } from './ui/svelte/index.js'; let modal",
      '<main><button onclick={() => modal.open()}>x</button><Modal bind:this={modal}><Markup /><Waiting /></Modal></main>',
    ),
  ],
])(
  'a ref, a dialog, methods, a portal, markup and Suspense bring only their own parts in %s',
  async (_, main, files) => {
    const { page, errors, hasGeneralPath } = await open(main, files)
    await page.click('button')
    await page.waitForSelector('body > dialog:modal s')
    expect([await page.textContent('dialog'), errors, hasGeneralPath]).toEqual(['ulate', [], false])
  },
)

test.each(['Pusher', 'Adopter'])('%s gets a binding with drafts', async (name) => {
  const { page, errors } = await open(
    ...inVue(
      `import { shallowRef } from 'vue'; import { ${name} } from './ui/vue/index.js'; const list = shallowRef([])`,
      `<${name} v-model="list" /><i>{{ list.join() }}</i>`,
    ),
  )
  await page.click('button')
  await page.click('button')
  expect([await page.locator('button, i').allTextContents(), errors]).toEqual([['2', '1,1'], []])
})

test.each(['dom', 'ssr'])("a tree from the h of %s is a Vue component's child", async (target) => {
  const { page, errors } = await open(`import { createApp, h } from 'vue'
    import { Badge } from './ui/vue/index.js'
    import * as other from './ui/${target}/index.js'
    const tree = other.h('p', { class: { a: true } }, other.h('input', { value: 'v' }), other.raw('<u>u</u>'), other.h(other.Modal, null, 'away'))
    createApp(() => h(Badge, { tone: 'a', children: tree })).mount(document.body.appendChild(document.createElement('main')))`)
  expect([
    await page.inputValue('b > p.a > input'),
    await page.locator('p > u, body > dialog').allTextContents(),
    errors,
  ]).toEqual(['v', ['u', 'away'], []])
})

test('an app that imports h needs neither Vue nor React', async () => {
  const code = await bundle(
    `export { h, raw } from ${JSON.stringify(join(work, 'ui/dom/index.js'))}`,
    'vdtree',
    { packages: 'external' },
  )
  expect(code).not.toMatch(/\b(from|import) ?["']/)
})
