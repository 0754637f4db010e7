import {
  createState,
  derive,
  ErrorBoundary,
  memo,
  Portal,
  slotsOf,
  Suspense,
  useId,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  withState,
} from 'vdtree'
import { toVueComponent, useSharedState, VueWrapper } from 'vdtree-vue'
import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createApp, createSSRApp, nextTick, reactive, ref } from 'vue/dist/vue.esm-bundler.js'
import { renderToString } from 'vue/server-renderer'

/** Mounts a template. Names with a capital are its components, and the rest is its state. */
function start(template, names = {}) {
  const target = document.body.appendChild(document.createElement('div'))
  const isComponent = ([name]) => /^[A-Z]/.test(name)
  const app = createApp({
    template,
    components: { VueWrapper, ...Object.fromEntries(Object.entries(names).filter(isComponent)) },
    setup: () => names,
  })
  app.mount(target)
  onTestFinished(() => (app.unmount(), target.remove()))
  return target
}

const html = (element) => element.innerHTML.replace(/<!--.*?-->/g, '')
const Counter = withState(0, (n) => (
  <button onclick={() => n.update((n) => n + 1)}>{n.get()}</button>
))
const TextField = toVueComponent(({ value }) => <input value={value} />)

test('attributes arrive in camel case, and a listed boolean may be bare', () => {
  let seen
  const Spy = toVueComponent((props) => void (seen = props), { booleans: ['isOpen'] })
  start('<Spy is-open title :step-size="2" aria-label="a" class="b" />', { Spy })
  expect(seen).toEqual({ isOpen: true, title: '', stepSize: 2, 'aria-label': 'a', class: 'b' })
})

test('@event fills a callback however it is spelt, and .once is heard once', () => {
  const log = []
  const Picker = toVueComponent(({ onValueChange, onpick, onClose }) => (
    <b onclick={() => (onValueChange(1, 2), onpick(3), onClose(4))} />
  ))
  const target = start('<Picker @value-change="note" @pick="note" @close.once="note" />', {
    Picker,
    note: (...args) => log.push(args),
  })
  target.querySelector('b').click()
  target.querySelector('b').click()
  expect(log).toEqual([[1, 2], [3], [4], [1, 2], [3]])
})

test('a listener that is spread onto an element runs once', () => {
  const count = ref(0)
  const Button = toVueComponent((props) => <button {...props} />)
  start('<Button @click="count++" />', { Button, count }).querySelector('button').click()
  expect(count.value).toBe(1)
})

test('v-model binds both ways, and typing in the middle keeps the caret', async () => {
  const name = ref('Aa')
  const input = start('<TextField v-model="name" />', { TextField, name }).querySelector('input')
  await userEvent.type(input, '{End}{ArrowLeft}dd')
  expect([name.value, input.selectionStart]).toEqual(['Adda', 3])
  name.value = 'Bo'
  await expect.poll(() => input.value).toBe('Bo')
})

test('a field shows what the parent made of a write, also if it refused it', async () => {
  const code = ref('')
  const keep = (text) => /\d/.test(text) || (code.value = text.toUpperCase())
  const target = start('<TextField :model-value="code" @update:model-value="keep" />', {
    TextField,
    code,
    keep,
  })
  await userEvent.type(target.querySelector('input'), 'a1b')
  await expect.poll(() => target.querySelector('input').value).toBe('AB')
})

test('v-model takes a name and modifiers, and `model` names the default prop', async () => {
  const form = reactive({ age: 1, on: false })
  const Pair = toVueComponent(
    ({ startAge, checked, ...rest }) => [
      <input value={startAge} {...rest} />,
      <input type="checkbox" checked={checked} />,
    ],
    { model: 'checked' },
  )
  const target = start('<Pair v-model:start-age.number="form.age" v-model="form.on" />', {
    Pair,
    form,
  })
  await userEvent.type(target.firstElementChild, '{End}2')
  await userEvent.click(target.lastElementChild)
  expect(form).toEqual({ age: 12, on: true })
})

test('slots are children, named slots and render props, and follow their own state', async () => {
  const word = ref('a')
  const List = toVueComponent(({ row }, children) => (
    <p>
      {slotsOf(children).default}
      {[1, 2].map((n) => row({ n }))}
      {slotsOf(children).emptyState}
    </p>
  ))
  const target = start(
    '<List>{{ word }}<template #row="{ n }"><i>{{ n }}{{ word }}</i></template><template #empty-state>!</template></List>',
    { List, word },
  )
  word.value = 'b'
  await nextTick()
  expect(html(target)).toBe('<p>b<i>1b</i><i>2b</i>!</p>')
})

test('a component follows the reactive objects that it reads, through memo too', async () => {
  const user = reactive({ name: 'a', style: { color: 'red' } })
  const Name = memo(({ user }) => <b style={user.style}>{user.name}</b>)
  const target = start('<VueWrapper :dom="view" :props="{ user }" />', {
    user,
    view: (props) => <Name {...props} />,
  })
  user.name = 'b'
  await nextTick()
  user.style.color = 'blue'
  await nextTick()
  expect(html(target)).toBe('<b style="color: blue;">b</b>')
})

test('the page is up to date after nextTick', async () => {
  const count = createState(0)
  const target = start('<View />', { View: toVueComponent(() => count.get()) })
  count.set(1)
  await nextTick()
  expect(target.textContent).toBe('1')
})

test('v-show and Transition reach the root element, and KeepAlive keeps the state', async () => {
  const [shown, kept] = [ref(true), ref(true)]
  const target = start(
    '<Transition :duration="60000"><Count v-show="shown" /></Transition><p><KeepAlive><Count v-if="kept" /></KeepAlive></p>',
    { Count: toVueComponent(Counter), shown, kept },
  )
  target.querySelector('p button').click()
  shown.value = kept.value = false
  await nextTick()
  kept.value = true
  await nextTick()
  expect(target.firstElementChild.className).toContain('v-leave-active')
  expect(target.querySelector('p').textContent).toBe('1')
})

test("a component's effects do not wait for a Suspense of Vue's among its children", async () => {
  const [log, isOpen] = [[], ref(false)]
  const Fold = toVueComponent(({ isOpen, children }) => {
    useLayoutEffect(() => void log.push(isOpen), [isOpen])
    return isOpen && children
  })
  const Inner = toVueComponent(() => useLayoutEffect(() => void log.push('inner'), []))
  const Slow = { setup: () => new Promise(() => {}) }
  const template = '<Fold :is-open="isOpen"><Suspense><p><Inner /><Slow /></p></Suspense></Fold>'
  start(template, { Fold, Inner, Slow, isOpen })
  isOpen.value = true
  await nextTick()
  expect(log).toEqual([false, true])
})

test("effects wait for Vue's own Suspense", async () => {
  const log = []
  const { promise, resolve } = Promise.withResolvers()
  const Measured = toVueComponent(() => {
    const element = useRef()
    useLayoutEffect(() => void log.push(element.current.isConnected), [])
    return <b ref={element} />
  })
  const Slow = { setup: () => promise.then(() => () => 'done') }
  const target = start('<Suspense><div><Measured /><Slow /></div></Suspense>', { Measured, Slow })
  await new Promise((resolve) => setTimeout(resolve))
  expect(log).toEqual([])
  resolve()
  await expect.poll(() => [target.textContent, log]).toEqual(['done', [true]])
})

test('an ErrorBoundary catches what a Vue child throws', async () => {
  const Guard = toVueComponent((_, children) => (
    <ErrorBoundary fallback={(error) => error.message}>{children}</ErrorBoundary>
  ))
  const Broken = {
    render() {
      throw new Error('boom')
    },
  }
  const target = start('<Guard><Broken /></Guard>', { Guard, Broken })
  await expect.poll(() => target.textContent).toBe('boom')
})

test('useSharedState is a ref that follows a handle and writes it', async () => {
  const name = createState('a')
  const Form = {
    template: '<input v-model="name" />{{ size }}',
    setup: () => ({
      name: useSharedState(name),
      size: useSharedState(derive([name], (text) => text.length)),
    }),
  }
  const target = start('<Form />', { Form })
  await userEvent.type(target.querySelector('input'), '{End}b')
  expect([name.get(), target.textContent]).toEqual(['ab', '2'])
  expect(() => useSharedState(name)).toThrow('belongs in setup()')
})

test('the server prints the fallback of async content, and no portal', async () => {
  const Late = async () => 'late'
  const View = () => [
    <Suspense fallback={<i id={useId()}>wait</i>}>
      <Late />
    </Suspense>,
    <Portal>away</Portal>,
  ]
  const printed = await renderToString(createSSRApp(toVueComponent(View)))
  expect(printed.replace(/<!--.*?-->/g, '')).toBe('<i id="v-0-0_1">wait</i>')
})

test('toVueComponent names what it was given instead of a component', () => {
  expect(() => toVueComponent(<b />)).toThrow('toVueComponent() takes a component, not')
})

test('with no types, what a component does not read falls through, and its handle is on the template ref', () => {
  const Plain = toVueComponent(
    ({ ref }) => (useImperativeHandle(ref, () => ({ say: () => 'hi' }), []), (<p class="own" />)),
  )
  const Chip = toVueComponent(({ className }) => (
    <p>
      <b className={className} />
    </p>
  ))
  const plain = ref()
  const target = start('<Plain ref="plain" class="x" data-test="y" /><Chip class="z" />', {
    Plain,
    Chip,
    plain,
  })
  expect([html(target), plain.value.say()]).toEqual([
    '<p class="own x" data-test="y"></p><p><b class="z"></b></p>',
    'hi',
  ])
})
