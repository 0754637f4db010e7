// Ordinary code from each host's docs, against a built library.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../scripts/chromium.js'
import { esbuildSolid } from '../scripts/esbuild-solid.js'
import { esbuildSvelte } from '../scripts/esbuild-svelte.js'
import { bundleApp } from './hosts/apps.js'
import { workFolder } from './support/consumer.js'
import { writeFiles } from './support/samples.js'
import { openPage, ROOT, run, VDTREE } from './support/site.js'

const work = workFolder('hosts')
let browser, page

beforeAll(async () => {
  const [entry, out] = ['test/hosts/library/index.tsx', join(work, 'node_modules/ui')]
  const flags = ['--out', out, '--targets', 'react,vue,svelte,solid,angular,element']
  await run(ROOT, 'node', VDTREE, 'build', entry, ...flags)
  browser = await launchChromium()
})

afterEach(async () => {
  const problems = page?.problems ?? []
  await page?.close()
  page = undefined
  expect(problems).toEqual([])
})

afterAll(async () => {
  await browser?.close()
  rmSync(work, { recursive: true, force: true })
})

async function show(host, code, { html = '', ...options } = {}) {
  const content = await bundleApp(work, host, code, options)
  page = await openPage(browser)
  await page.setContent(`<!doctype html><main>${html}</main>`)
  await page.addScriptTag({ content })
}

/** What a server prints, on both streams. */
async function print(host, code, start, options) {
  const own = `console.error = console.log\n${start}`
  writeFiles(work, {
    'server.cjs': await bundleApp(work, host, code, { start: own, platform: 'node', ...options }),
  })
  return (await run(work, 'node', 'server.cjs')).trim()
}

const sees = (code) => expect.poll(() => page.evaluate(code), { timeout: 3000 })
const texts = (selector) =>
  expect.poll(() => page.locator(selector).allTextContents(), { timeout: 3000 })
const click = (selector) => page.locator(selector).first().click()
const MODES = [
  ['in development', false],
  ['minified', true],
]

describe('in React', () => {
  test('two withState calls with one text keep their state apart', async () => {
    await show('react', 'export default () => <ui.Pages />', { minify: true })
    await click('button')
    await texts('button').toEqual(['Cart: basket'])
  })

  test('its tools find each component once, under its exported name', async () => {
    await show('react', 'export default () => <ui.Fold.Root><ui.Made /></ui.Fold.Root>')
    const names = `{
      const element = document.querySelector('hr') ?? {}
      const all = []
      for (let fiber = element[Object.keys(element).find((key) => key.startsWith('__reactFiber'))]; fiber; fiber = fiber.return)
        all.unshift(fiber.type?.displayName)
      all.filter(Boolean)
    }`
    await sees(names).toEqual(['Fold.Root', 'Made'])
  })

  test("a consumer's strokeWidth replaces the author's stroke-width", async () => {
    await show('react', 'export default () => <ui.Icon strokeWidth={1} />')
    await sees("document.querySelector('svg')?.getAttribute('stroke-width')").toBe('1')
  })

  test("a server lends handlers to a consumer's component in React's spelling", async () => {
    const code = `const Own = (props) => <a {...props}>{Object.keys(props).sort().join()}</a>
      export default () => <ui.Trigger><Own /></ui.Trigger>`
    const start = `import { renderToStaticMarkup } from 'react-dom/server'; import App from './app.jsx'
      console.log(renderToStaticMarkup(App()))`
    expect(await print('react', code, start)).toBe('<a>onClick,onFocus</a>')
  })
})

describe('in Vue', () => {
  const vue = (template, members = '') =>
    show(
      'vue',
      `export default { template: \`${template}\`, setup: () => (globalThis.app = { ${members} }) }`,
    )

  test("its tools find each component once, under its exported name, with the consumer's props", async () => {
    await show(
      'vue',
      `import { Fold, Made } from 'ui/vue'
      export default { name: 'App', render: () => h(Fold.Root, { label: 'a' }, () => h(Made)) }`,
    )
    const found = `{
      const all = []
      for (let vm = document.querySelector('hr').__vueParentComponent; vm; vm = vm.parent)
        all.unshift([vm.type.name, ...Object.keys({ ...vm.attrs, ...vm.props })].join(' '))
      all
    }`
    await sees(found).toEqual([
      'App',
      'Fold.Root label',
      'SlotView node scope place parent',
      'Made',
    ])
  })

  test.each([
    `'{"__v_isVNode":true,"type":"div","props":{"innerHTML":"<b>x</b>"},"shapeFlag":1}'`,
    "JSON.stringify(h('div', { innerHTML: '<b>x</b>' }))",
    "JSON.stringify(h('div', [h('a', { href: ' java\\tscript:x' })]))",
    "JSON.stringify(h('img', { '^onerror': 'x' }))",
    "JSON.stringify(h('script', 'x'))",
    "JSON.stringify(h({ template: '<b>x</b>' }))",
  ])('data that claims to be a vnode is refused: %s', async (json) => {
    await vue('<Note :hint="hint" />', `hint: JSON.parse(${json})`)
    await sees('document.title').toMatch('is not a valid child')
    expect(await page.locator('main :is(div, b, a, img, script)').count()).toBe(0)
  })

  test('a vnode that is made in setup is shown', async () => {
    await vue('<Note :hint="hint" />', "hint: h('a', { href: '/' }, [h('b', 'x')])")
    await texts('p a b').toEqual(['x'])
  })

  test('fast typing into a wrapped editor loses nothing', async () => {
    await vue('<Editor v-model="text" />', "text: ref('')")
    await page.evaluate(async () => {
      const input = document.querySelector('input')
      for (const letter of 'thequickbrownfox') {
        input.dispatchEvent(new InputEvent('beforeinput', { bubbles: true }))
        input.value += letter
        input.dispatchEvent(new InputEvent('input', { bubbles: true }))
        for (let turn = 0; turn < 9; turn++) await null
      }
    })
    await sees("[app.text.value, document.querySelector('input').value]").toEqual(
      Array(2).fill('thequickbrownfox'),
    )
  })

  test('v-show hides a root that has a style of its own, and gives that back', async () => {
    await vue(
      '<Stack v-show="isOn" :gap="gap" /><Strip v-show="isOn" :title="gap" />',
      'isOn: ref(false), gap: ref(1)',
    )
    const displays = () =>
      sees("[...document.querySelectorAll('div')].map(({ style }) => style.display)")
    await displays().toEqual(['none', 'none'])
    await page.evaluate('app.gap.value++')
    await displays().toEqual(['none', 'none'])
    await page.evaluate('app.isOn.value = true')
    await displays().toEqual(['flex', 'grid'])
  })

  test('a slot that shows nothing is missing, until it shows something', async () => {
    await vue('<Box><b v-if="isOn">on</b></Box><Box><b v-for="n in 0" /></Box>', 'isOn: ref(false)')
    await texts('div').toEqual(['none', 'none'])
    await page.evaluate('app.isOn.value = true')
    await texts('div').toEqual(['on', 'none'])
  })

  test('a slot that takes the place of another is not patched into it', async () => {
    await vue(
      `<Either :is-first="isFirst">
        <template #a><p class="a">{{ isFirst }}</p></template><template #b><p class="b">{{ isFirst }}</p></template>
      </Either>
      <Box>
        <template v-if="isFirst" #default><p class="c">{{ isFirst }}</p></template>
        <template v-else #default><p class="d">{{ isFirst }}</p></template>
      </Box>`,
      'isFirst: ref(true)',
    )
    await texts('.a, .c').toEqual(['true', 'true'])
    await page.evaluate('app.isFirst.value = false')
    await texts('.b, .d').toEqual(['false', 'false'])
  })

  test('a branch in a slot keeps its place while a transition behind it leaves', async () => {
    await vue(
      `<Box><b v-if="isOn">1</b><i v-else>2</i><Transition :duration="9999"><u v-if="isOn">3</u></Transition></Box>`,
      'isOn: ref(true)',
    )
    await texts('div').toEqual(['13'])
    await page.evaluate('app.isOn.value = false')
    await texts('div').toEqual(['23'])
  })

  test("AsChild's handler runs before the child's own", async () => {
    await vue(
      '<Trigger><button @click="own">a</button></Trigger>',
      "own: () => (document.title += ', own')",
    )
    await click('button')
    await sees('document.title').toBe('lent, own')
  })

  test('hooks that depend on an array run again after a push, and only then', async () => {
    await vue('<Sorted :items="items" :title="n" />', "items: reactive(['b']), n: ref(0)")
    await texts('p').toEqual(['b 1'])
    await page.evaluate('app.n.value++')
    await page.evaluate("app.items.push('a')")
    await texts('p').toEqual(['ab 2'])
  })

  test("a bare attribute is true for boolean | 'mixed', and stroke-width replaces the author's", async () => {
    await vue('<Check state /><Check state="mixed" /><Icon stroke-width="1" />')
    await texts('i').toEqual(['true', '"mixed"'])
    expect(await page.locator('svg').getAttribute('stroke-width')).toBe('1')
  })
})

describe.each(MODES)('in Svelte, %s', (_, minify) => {
  const source = (script, markup) =>
    `<script>import * as ui from 'ui/svelte'; import { fade } from 'svelte/transition'; ${script}</script>${markup}`
  const svelte = (script, markup) => show('svelte', source(script, markup), { minify })

  async function hydrated(script, markup) {
    const start =
      "import { render } from 'svelte/server'; import App from './App.svelte'; console.log(render(App).body)"
    const html = await print('svelte', source(script, markup), start, {
      minify,
      plugins: [esbuildSvelte('server', { dev: !minify })],
    })
    await show('svelte', source(script, markup), { minify, html })
    return html.replace(/<!--.*?-->/g, '')
  }

  test("removing a component that is bare text leaves the page's own text", async () => {
    await svelte(
      'let isOn = $state(true)',
      '<p>own{#if isOn}<ui.Word />{/if}</p><button onclick={() => (isOn = false)}>-</button>',
    )
    await texts('p').toEqual(['ownword'])
    await click('button')
    await texts('p').toEqual(['own'])
  })

  test('an item that an each block removes tells its group', async () => {
    await svelte(
      'let count = $state(3)',
      '<button onclick={() => count--}>-</button><ui.Group>{#each { length: count }}<ui.Item />{/each}</ui.Group>',
    )
    for (const count of ['3', '2', '1']) {
      await texts('output').toEqual([count])
      await click('button')
    }
  })

  test.each([
    ['mounted', svelte],
    ['hydrated', hydrated],
  ])('a transition in %s content plays with the block around the component', async (_, start) => {
    const notes =
      'onintrostart={() => (document.title += ",in")} onoutrostart={() => (document.title += ",out")}'
    await start(
      'let isOn = $state(true)',
      `<button onclick={() => (isOn = !isOn)}>-</button>{#if isOn}<ui.Box><ui.Box><p transition:fade={{ duration: 20 }} ${notes}>p</p></ui.Box></ui.Box>{/if}`,
    )
    await click('button')
    await texts('p').toEqual([])
    await click('button')
    await sees('document.title').toBe(',out,in')
  })

  test.each([
    ['mounted', svelte],
    ['hydrated', hydrated],
  ])('a snippet by name and a plain function both fill a slot, %s', async (kind, start) => {
    const html = await start(
      "const items = [{ id: 'a' }, { id: 'b' }]",
      `{#snippet row(r)}<ui.Button aria-label={r.id} />{/snippet}<ui.List {items} {row} />
      <ui.List {items} row={({ id }) => { if (id === 'a') return id.toUpperCase() }} /><ui.List {items} row={(r) => r.id.repeat(2)} />`,
    )
    await texts('li').toEqual(['', '', 'A', 'blank', 'aa', 'bb'])
    await sees(
      "[...document.querySelectorAll('button')].map((button) => button.ariaLabel)",
    ).toEqual(['a', 'b'])
    if (kind === 'hydrated') expect(html).toMatch('<li>A</li><li>blank</li>')
  })

  test('hooks that depend on an array run again after a push', async () => {
    await svelte(
      "const items = $state(['b'])",
      `<button onclick={() => items.push('a')}>+</button><ui.Sorted {items} />`,
    )
    await texts('p').toEqual(['b 1'])
    await click('button')
    await texts('p').toEqual(['ab 2'])
  })
})

describe('in Solid', () => {
  test("children() gives the component's element, and nothing is left on the page's nodes", async () => {
    await show(
      'solid',
      `import { children, createSignal } from 'solid-js'
      export default function App() {
        const [hint, setHint] = createSignal('a')
        const note = children(() => <ui.Note hint={hint()} />)
        return <div onClick={() => setHint('b')} title={note().localName}><ui.Group>{hint() === 'a' && <b />}</ui.Group>{note()}</div>
      }`,
    )
    await click('p')
    await texts('[title=p] p').toEqual(['b'])
    await sees(
      "[document.querySelector('div'), ...document.querySelector('div').childNodes].flatMap((node) => ['nodeType', 'insertBefore', 'remove'].filter((name) => Object.hasOwn(node, name)))",
    ).toEqual([])
  })

  test('hooks that depend on a store run again after a push', async () => {
    await show(
      'solid',
      `import { createStore } from 'solid-js/store'
      const [items, set] = createStore(['b'])
      export default () => <div onClick={() => set(1, 'a')}><ui.Sorted items={items} /></div>`,
    )
    await texts('p').toEqual(['b 1'])
    await click('p')
    await texts('p').toEqual(['ab 2'])
  })

  test("a server's children() counts one element for a component", async () => {
    const code = `import { children } from 'solid-js'
      export default () => children(() => <ui.Box><b /> a {'<'} b</ui.Box>).toArray().map((item) => <li>{item}</li>)`
    const start =
      "import { renderToString } from 'solid-js/web'; import App from './app.jsx'; console.log(renderToString(App))"
    const html = await print('solid', code, start, { plugins: [esbuildSolid({ generate: 'ssr' })] })
    expect(html.replace(/<!--.*?-->| data-[^>]*/g, '')).toBe('<li><div><b></b> a &lt; b</div></li>')
  })
})

describe('in Angular', () => {
  const angular = (template, members = '', before = '') =>
    show(
      'angular',
      `${before}\nexport default class App { static template = \`${template}\`; self = (globalThis.app = this); ${members} }`,
    )

  const FOCUS = `class Focus { element = ng.inject(ng.ElementRef).nativeElement; ngAfterViewInit() { this.element.focus(); document.title += this.element.offsetWidth > 0 } }
    ng.Directive({ selector: '[appFocus]' })(Focus)`

  test.each(['<input appFocus />', '@if (true) {<input appFocus />}'])(
    'projected content is in the page for its own ngAfterViewInit: %s',
    async (content) => {
      await angular(`<ui-box>${content}</ui-box>`, 'static imports = [Focus]', FOCUS)
      await sees("[document.title, document.activeElement.matches('div > input')]").toEqual([
        'true',
        true,
      ])
    },
  )

  test("a component that an outlet makes in a slot's template reads the context there", async () => {
    const inner = `import { NgComponentOutlet } from '@angular/common'
      class Inner {}
      ng.Component({ selector: 'app-inner', template: '<ui-item />', imports: [ui.Item] })(Inner)`
    await angular(
      '<ui-shelf><ng-template #row><ng-container *ngComponentOutlet="Inner" /></ng-template></ui-shelf>',
      'static imports = [NgComponentOutlet]; Inner = Inner',
      inner,
    )
    await texts('output').toEqual(['1'])
  })

  test('content that is projected again keeps its order as it changes', async () => {
    const framed = `class Framed {}
      ng.Component({ selector: 'app-framed', template: '<ui-box><ng-content /></ui-box>', imports: [ui.Box], changeDetection: ng.ChangeDetectionStrategy.OnPush })(Framed)`
    await angular(
      '<app-framed>@if (items().length > 1) {<b>!</b>}@for (item of items(); track item) {<i>{{ item }}</i>}</app-framed>',
      "static imports = [Framed]; items = ng.signal(['a'])",
      framed,
    )
    await texts('div').toEqual(['a'])
    for (const [items, text] of [
      ['ba', '!ba'],
      ['', 'none'],
      ['cd', '!cd'],
      ['', 'none'],
      ['e', 'e'],
    ]) {
      await page.evaluate((items) => globalThis.app.items.set([...items]), items)
      await texts('div').toEqual([text])
    }
  })

  test('ngAfterViewInit finds the rows, and can subscribe to an output', async () => {
    await angular(
      `<ui-list [items]="[{ id: 'a' }]"><ng-template #row let-item><b #cell>{{ item.id }}</b></ng-template></ui-list>`,
      "static { ng.ViewChild(ui.List)(this.prototype, 'list'); ng.ViewChildren('cell')(this.prototype, 'cells') } ngAfterViewInit() { const { length } = this.cells; this.list.pick.subscribe((id) => (document.title = id + length)) }",
    )
    await click('li')
    await sees('document.title').toBe('a1')
  })

  test('an effect can call a method at once, and a template can show a member', async () => {
    await angular(
      `<b>{{ d.isOpen }}</b><ui-dialog #d [label]="'a'" /><b>{{ d.isOpen }}</b>`,
      "found = ng.signal(undefined); set dialog(value) { this.found.set(value) } static { ng.ViewChild('d', { static: true })(this.prototype, 'dialog') } opening = ng.effect(() => this.found()?.open())",
    )
    await texts('b, aside').toEqual(['true', 'A', 'true'])
    await click('aside')
    await texts('b, aside').toEqual(['false', 'false'])
  })

  test('a method works in content that has never been shown, or once it has its provider', async () => {
    await angular(
      '<ui-steps [isShown]="isShown()"><ui-dialog #d label="a" /><ui-hint #h /></ui-steps>',
      `isShown = ng.signal(false); static { for (const name of 'dh') ng.ViewChild(name)(this.prototype, name) }
      ngAfterViewInit() { this.d.open(); this.h.open(); document.title = this.d.isOpen }`,
    )
    await sees('document.title').toBe('true')
    await page.evaluate('app.isShown.set(true)')
    await texts('aside').toEqual(['A', 'step'])
  })

  test('a field that takes the focus before its place is made keeps it, and is not touched', async () => {
    await angular(
      '<app-framed>@if (true) {<input appFocus ngModel />}</app-framed>',
      'static imports = [Focus, Framed]',
      `${FOCUS}; class Framed {}
      ng.Component({ selector: 'app-framed', template: '<ui-box><ng-content /></ui-box>', imports: [ui.Box] })(Framed)`,
    )
    await sees("document.activeElement.matches('div > .ng-untouched')").toBe(true)
  })

  test('a binding has a value of its type, with ngModel and after a reset', async () => {
    await angular(
      '<ui-tags [(ngModel)]="tags" /><ui-tags [formControl]="many" /><ui-range [(ngModel)]="range" /><ui-range [formControl]="one" />',
      "tags = ['a']; range = { from: 3 }; many = new forms.FormControl(['a', 'b']); one = new forms.FormControl({ from: 4 })",
    )
    await texts('i').toEqual(['1', '2', '3', '4'])
    await page.evaluate('app.one.setValue({ from: 5 }), app.many.reset(), app.one.reset()')
    await texts('i').toEqual(['1', '0', '3', '4'])
  })

  test('what is written to the host, in any way and at any time, shows and can be read back', async () => {
    await angular('<ui-button [tabIndex]="3" aria-describedby="hint">a</ui-button>')
    await sees("document.querySelector('button')?.tabIndex").toBe(3)
    await page.locator('ui-button').evaluate((host) => {
      host.setAttribute('aria-describedby', `${host.getAttribute('aria-describedby')} tip`)
      host.classList.add('late')
      host.style.order = host.tabIndex
      host.dataset.state = host.hasAttribute('aria-describedby')
    })
    await sees(
      "['aria-describedby', 'class', 'style', 'data-state'].map((name) => document.querySelector('button').getAttribute(name))",
    ).toEqual(['hint tip', 'late', 'order: 3;', 'true'])
  })

  test('a host that is given a margin, or is dragged, has a box', async () => {
    await angular('<ui-box style="margin-left: 20px" /><ui-box class="cdk-drag" /><ui-box />')
    await sees(
      "[...document.querySelectorAll('ui-box')].map((host) => getComputedStyle(host).display)",
    ).toEqual(['block', 'block', 'contents'])
  })
})

describe('as custom elements', () => {
  const elements = (html, code = "import 'ui/element'") => show('element', code, { html })

  test("a bare attribute is true for boolean | 'mixed', and one or several starts with none", async () => {
    await elements(
      '<ui-check state></ui-check><ui-check state="mixed"></ui-check><ui-check state="false"></ui-check><ui-choice></ui-choice>',
    )
    await texts('i').toEqual(['true', '"mixed"', 'false', '[]'])
  })

  test.each(['ltr', 'rtl'])('arrow keys go among radios as among native ones, %s', async (dir) => {
    const own = (id, more = '') => `<ui-radio name="own" id="own${id}" ${more}></ui-radio>`
    const native = (id, more = '', name = 'native') =>
      `<input type="radio" name="${name}" id="${name}${id}" ${more}>`
    const group = (radio, name) =>
      `${radio(0)}${radio(1, 'hidden style="display: none"')}${radio(2, 'disabled')}${radio(3)}${native(4, '', name)}${radio(5)}`
    await elements(`<form dir="${dir}">${group(native, 'native')}${group(own, 'own')}</form>`)
    async function walk(name) {
      const stops = []
      await page.locator(`#${name}0`).first().focus()
      for (const key of 'Right Right Right Right Left Left Down Up Up'
        .split(' ')
        .map((key) => `Arrow${key}`)
        .concat('Control+ArrowDown')) {
        await page.keyboard.press(key)
        stops.push(await page.evaluate('document.activeElement.id.slice(-1)'))
      }
      return stops
    }
    expect(await walk('own')).toEqual(await walk('native'))
  })

  test.each([
    ['1.0.0', []],
    ['1.1.0', [expect.stringMatching(/<ui-box> is already defined by ui@1.0.0.*not ui@1.1.0/)]],
  ])('a second bundle, of version %s, leaves the first in place', async (version, warnings) => {
    const code = "import 'ui/element/Box'"
    await elements('<ui-box>a</ui-box>', code)
    await page.addScriptTag({
      content: (await bundleApp(work, 'element', code)).replace('ui@1.0.0', `ui@${version}`),
    })
    expect([await page.locator('div').count(), page.problems.splice(0)]).toEqual([1, warnings])
  })

  test('a control renders where there is no attachInternals', async () => {
    writeFiles(work, { 'without.js': 'delete HTMLElement.prototype.attachInternals' })
    await elements(
      '<ui-editor value="a"></ui-editor>',
      "import './without.js'; import 'ui/element'",
    )
    await expect.poll(() => page.locator('input').inputValue()).toBe('a')
  })
})
