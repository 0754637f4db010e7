import {
  createContext,
  createState,
  Portal,
  slotsOf,
  useContext,
  useEffect,
  useImperativeHandle,
  withState,
} from 'vdtree'
import { flushSync, renderToDom } from 'vdtree-dom'
import { defineElement } from 'vdtree-element'
import { toElementHtml } from 'vdtree-element/server'
import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'

let count = 0
const freshName = () => `x-test${count++}`

function define(component, options, name = freshName()) {
  defineElement(name, component, options)
  return name
}

function page(html) {
  const container = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => container.remove())
  container.setHTMLUnsafe(html)
  flushSync()
  return container.firstElementChild
}

/** The messages of the errors that reach the page while `work` runs. */
function reported(work) {
  const messages = []
  const { error } = console
  const note = (event) => (event.preventDefault(), messages.push(event.error.message))
  window.addEventListener('error', note)
  console.error = () => {}
  try {
    work()
  } finally {
    console.error = error
    window.removeEventListener('error', note)
  }
  return messages
}

const settle = () => new Promise((resolve) => setTimeout(resolve))
const Echo = (props) => JSON.stringify(props)
const shown = (element) => (flushSync(), JSON.parse(element.shadowRoot.textContent))
const props = { label: String, stepSize: Number, open: Boolean, items: Object }
const Counter = withState(0, (n) => (
  <button onclick={() => n.update((n) => n + 1)}>{n.get()}</button>
))
const Card = (_, children) => {
  const slots = slotsOf(children)
  return (
    <article>
      {slots.default}
      {slots.sideNote && <aside>{slots.sideNote}</aside>}
    </article>
  )
}

test('attributes become props of their type, and follow changes', () => {
  const name = define(Echo, { props })
  const element = page(`<${name} label="<b>" step-size="2" open items="[1]" other="x">`)
  expect(shown(element)).toEqual({ label: '<b>', stepSize: 2, open: true, items: [1] })
  for (const attribute of ['label', 'open', 'items']) element.removeAttribute(attribute)
  element.setAttribute('stepSize', '3')
  expect([shown(element), element.stepSize]).toEqual([{ stepSize: 3, open: false }, 3])
  element.setAttribute('open', 'false')
  expect(element.open).toBe(false)
})

test('a bad attribute is an error that names it, and the last value stays', () => {
  const name = define(Echo, { props })
  const element = page(`<${name} step-size="2" items="[1]">`)
  const messages = reported(() => {
    element.setAttribute('step-size', '2px')
    element.setAttribute('items', '[1,')
  })
  expect(messages).toEqual([
    `vdtree: stepSize of <${name}> is a number, not "2px".`,
    expect.stringContaining(`items of <${name}> is not JSON`),
  ])
  expect(shown(element)).toEqual({ stepSize: 2, items: [1] })
})

test('properties become props, in one render, also when they are set after the element is added', async () => {
  const renders = []
  const element = document.createElement(define((props) => void renders.push(props), { props }))
  page('<p>').append(element)
  const items = [1]
  Object.assign(element, { items, stepSize: '4', open: '' })
  await settle()
  expect(renders).toEqual([{ items, stepSize: 4, open: true }])
  expect(renders[0].items).toBe(items)
})

test('a property that was set before the upgrade wins over the attribute', () => {
  const name = freshName()
  const element = Object.assign(page(`<${name} label="old" open>`), { label: 'new', items: [1] })
  define(Echo, { props }, name)
  expect(shown(element)).toEqual({ label: 'new', items: [1], open: true })
  element.setAttribute('label', 'newer')
  expect(shown(element).label).toBe('newer')
})

test('a listed callback dispatches an event that bubbles, and a native one does not arrive twice', () => {
  const log = []
  const View = ({ onValueChange, onclick }) => (
    <button onclick={(event) => (onValueChange(1), onValueChange(1, 2), onclick(event))} />
  )
  const element = page(`<${define(View, { events: ['onValueChange', 'onclick'] })}>`)
  for (const type of ['value-change', 'click'])
    element.parentNode.addEventListener(type, (event) => log.push([type, event.detail]))
  element.shadowRoot.querySelector('button').click()
  expect(log).toEqual([
    ['value-change', 1],
    ['value-change', [1, 2]],
    ['click', 0],
  ])
})

test('children are shown by real slots, which come and go with them', async () => {
  const name = define(Card)
  const element = page(`<${name}> </${name}>`)
  expect(element.shadowRoot.innerHTML).toBe('<article></article>')
  element.innerHTML = 'a<b slot="side-note"></b>'
  await settle()
  expect(element.shadowRoot.innerHTML).toBe(
    '<article><slot></slot><aside><slot name="side-note"></slot></aside></article>',
  )
  expect(element.lastChild.assignedSlot.name).toBe('side-note')
  element.lastChild.slot = ''
  await settle()
  expect(element.shadowRoot.innerHTML).toBe('<article><slot></slot></article>')
})

test('children go into a portal with their slot, and come back', () => {
  const Away = ({ open, children }) =>
    open && (
      <Portal>
        <dialog>{children}</dialog>
      </Portal>
    )
  const element = page(`<${define(Away, { props })} open>a<b></b>`)
  expect(document.querySelector('dialog').innerHTML).toBe('<slot>a<b></b></slot>')
  flushSync(() => (element.open = false))
  expect([element.innerHTML, document.querySelector('dialog')]).toEqual(['a<b></b>', null])
})

test('state survives a move; removal cleans up, and a return finds the state as it was', async () => {
  const log = []
  const View = () => (useEffect(() => (log.push('start'), () => log.push('stop')), []), Counter)
  const element = page(`<${define(View)}>`)
  element.shadowRoot.querySelector('button').click()
  const other = page('<p>')
  other.append(element)
  await settle()
  expect([element.shadowRoot.textContent, log]).toEqual(['1', ['start']])
  element.remove()
  await expect.poll(() => log).toEqual(['start', 'stop'])
  other.append(element)
  await settle()
  await expect.poll(() => log).toEqual(['start', 'stop', 'start'])
  element.shadowRoot.querySelector('button').click()
  expect(element.shadowRoot.textContent).toBe('2')
})

test('a context reaches an element that was defined first, and follows it when it moves', () => {
  const Theme = createContext('none')
  const inner = define(() => useContext(Theme))
  const outer = freshName()
  const container = document.body.appendChild(document.createElement('div'))
  onTestFinished(() => container.remove())
  container.innerHTML = `<${outer} label="a"><p><${inner}></${inner}></p></${outer}><${outer} label="b">.</${outer}>`
  define(
    ({ label, children }) => <Theme.Provider value={label}>{children}</Theme.Provider>,
    { props },
    outer,
  )
  const element = container.querySelector(inner)
  const after = (work) => (flushSync(work), element.shadowRoot.textContent)
  expect([
    after(),
    after(() => container.lastChild.append(element)),
    after(() => container.append(element)),
  ]).toEqual(['a', 'b', 'none'])
})

test('styles apply inside the shadow root alone, from one shared sheet', () => {
  const name = define(Counter, { styles: 'button { color: rgb(1, 2, 3) }' })
  const [a, b, outside] = page(`<p><${name}></${name}><${name}></${name}><button>`).children
  const color = (button) => getComputedStyle(button).color
  expect([color(a.shadowRoot.querySelector('button')), color(outside)]).toEqual([
    'rgb(1, 2, 3)',
    'rgb(0, 0, 0)',
  ])
  expect(a.shadowRoot.adoptedStyleSheets[0]).toBe(b.shadowRoot.adoptedStyleSheets[0])
})

test('with no shadow root, children are moved into the slots, and given back on removal', async () => {
  const name = define(Card, { shadow: false })
  const inner = define(Counter, { shadow: false })
  const element = page(`<${name}>a<${inner}></${inner}></${name}>`)
  element.append(Object.assign(document.createElement('b'), { slot: 'side-note' }))
  await settle()
  expect([element.shadowRoot, element.innerHTML]).toEqual([
    null,
    `<article><slot>a<${inner}><button>0</button></${inner}></slot><aside><slot name="side-note"><b slot="side-note"></b></slot></aside></article>`,
  ])
  element.remove()
  await settle()
  expect(element.innerHTML).toBe(`a<${inner}></${inner}><b slot="side-note"></b>`)
})

const Text = ({ value, disabled }) => <input value={value} disabled={disabled} pattern="\D*" />
const field = () => define(Text, { props: { value: String }, form: 'value' })

test('a bound prop follows the property, and a write changes it and dispatches an event', async () => {
  const log = []
  const element = page(`<${define(Text, { props: { value: String }, bind: ['value'] })}>`)
  element.addEventListener('value-change', ({ detail }) => log.push(detail))
  flushSync(() => (element.value = 'a'))
  await userEvent.type(element.shadowRoot.querySelector('input'), '{End}b')
  expect([element.value, log]).toEqual(['ab', ['ab']])
})

test('a form gets the value, resets it, and disables the element', async () => {
  const name = field()
  const form = page(
    `<form><fieldset><label>Name <${name} name="n" value="a"></${name}></label></fieldset></form>`,
  )
  const element = form.querySelector(name)
  const input = element.shadowRoot.querySelector('input')
  await userEvent.type(input, '{End}b')
  expect([[...new FormData(form)], element.form, element.labels.length]).toEqual([
    [['n', 'ab']],
    form,
    1,
  ])
  flushSync(() => form.reset())
  expect([[...new FormData(form)], input.value]).toEqual([[['n', 'a']], 'a'])
  flushSync(() => (form.firstChild.disabled = true))
  expect([[...new FormData(form)], input.disabled]).toEqual([[], true])
})

test('the element is invalid if it is required and empty, or if a field inside is', () => {
  const name = field()
  const form = page(`<form><${name} required></${name}></form>`)
  const element = form.firstChild
  const validity = (value) => {
    flushSync(() => (element.value = value))
    return [form.checkValidity(), element.validity.valueMissing, element.validity.patternMismatch]
  }
  expect(['', '1', 'a'].map(validity)).toEqual([
    [false, true, false],
    [false, false, true],
    [true, false, false],
  ])
})

test("a form gets each item of an array, and follows a tree's own binding", () => {
  const name = define(() => null, { props: { value: Object }, form: 'value' })
  const form = page('<form>')
  const tags = createState(['a'])
  const Tag = name
  renderToDom(<Tag name="tag" value={tags.bind()} />, form)
  flushSync(() => tags.set(['a', 'b']))
  expect(new FormData(form).getAll('tag')).toEqual(['a', 'b'])
})

test("the server's shadow root is styled before any script, and is then hydrated with what was typed", async () => {
  const View = ({ value, items }) => (
    <p>
      <input value={value} />
      {items}
    </p>
  )
  const options = {
    props: { value: String, items: Object },
    form: 'value',
    styles: 'p { color: rgb(1, 2, 3) }',
  }
  const Tag = define(View, options)
  const name = freshName()
  const html = toElementHtml(<Tag name="n" value="a" items={['"<b>']} />).replaceAll(Tag, name)
  const form = page(`<form>${html}</form>`)
  const { shadowRoot } = form.firstChild
  const [p, input] = shadowRoot.querySelectorAll('p, input')
  expect([getComputedStyle(p).color, p.textContent]).toEqual(['rgb(1, 2, 3)', '"<b>'])
  await userEvent.type(input, '{End}b')
  define(View, options, name)
  await settle()
  expect([...shadowRoot.children]).toEqual([p])
  expect([p.contains(input), getComputedStyle(p).color, new FormData(form).get('n')]).toEqual([
    true,
    'rgb(1, 2, 3)',
    'ab',
  ])
})

test('a wrong definition is an error that says what is wrong', () => {
  const name = define(Echo)
  for (const [args, message] of [
    [['counter', Echo], 'has a dash'],
    [[freshName(), undefined], 'takes a component, not undefined'],
    [
      [freshName(), Echo, { props: { a: Array } }],
      'String, Number, Boolean or Object, not function Array',
    ],
    [[freshName(), Echo, { form: 'value' }], 'binds value, which is not among its props'],
    [[name, Counter], 'is already defined'],
  ])
    expect(() => defineElement(...args)).toThrow(message)
  expect(defineElement(name, Echo)).toBe(customElements.get(name))
})

test('methods puts a handle on the element, and form: true posts the field inside', () => {
  const Field = ({ ref }) => (
    useImperativeHandle(ref, () => ({ say: () => 'hi' }), []),
    (<input value="a" />)
  )
  const name = define(Field, { form: true, methods: ['say'] })
  const form = page(`<form><${name} name="q"></${name}></form>`)
  expect([form.firstChild.say(), [...new FormData(form)]]).toEqual(['hi', [['q', 'a']]])
})
