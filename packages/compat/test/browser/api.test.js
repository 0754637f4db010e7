// Each program runs on React and on the layer, and must note the same.
import * as React from 'react'
import * as ReactDOM from 'react-dom'
import * as client from 'react-dom/client'
import * as vdtree from 'vdtree'
import { toDomElements } from 'vdtree-dom'
import { expect, test, vi } from 'vitest'
import { fromReact } from '../../dist/border.js'
import * as ourClient from '../../dist/client.js'
import * as ourDom from '../../dist/react-dom.js'
import * as ours from '../../dist/react-activity.js'

const pause = () => new Promise((resolve) => setTimeout(resolve, 30))

async function notesOf(api, program) {
  const container = document.body.appendChild(document.createElement('div'))
  const [root, notes] = [api.createRoot(container), []]
  const note = (...words) => void notes.push(words.join(' '))
  const show = async (element) => (root.render(element), await pause(), note(container.textContent))
  await program({
    ...api,
    h: api.createElement,
    note,
    show,
    $: (selector) => document.querySelector(selector),
  })
  root.unmount()
  await pause()
  container.remove()
  return notes
}

function same(name, program) {
  test(name, async () => {
    const expected = await notesOf({ ...React, ...ReactDOM, ...client }, program)
    expect(expected.length).toBeGreaterThan(0)
    expect(await notesOf({ ...ours, ...ourDom, ...ourClient }, program)).toEqual(expected)
  })
}

same('Children counts, flattens and gives keys', ({ h, Children, Fragment, note }) => {
  const b = (key) => h('b', { key })
  const samples = [
    undefined,
    null,
    false,
    'a',
    b(),
    b('k'),
    [b(), [null, b('k'), [b(), 3]], true],
    new Set([b('s')]),
    h(Fragment, null, b(), b()),
  ]
  const keys = (all) => JSON.stringify(all?.map((item) => item.key ?? item))
  for (const children of samples) {
    note(Children.count(children), keys(Children.toArray(children)))
    note(keys(Children.map(children, (_, index) => b(`n${index}`))))
    note(keys(Children.map(children, (child) => [child, b('more')])))
    Children.forEach(children, (child, index) => note(child?.type?.toString() ?? child, index))
  }
})

same(
  'cloneElement keeps the key, the ref and the children unless it is given others',
  ({ h, cloneElement, note }) => {
    const element = h('a', { key: 'k', ref: { current: 1 }, id: 'x' }, 'text')
    for (const args of [
      [],
      [{ id: undefined, ref: undefined }],
      [{ key: 'j', ref: null }, 'a', 'b'],
    ]) {
      const { key, props } = cloneElement(element, ...args)
      note(key, props.id, JSON.stringify([props.ref, props.children]))
    }
  },
)

same(
  'a class goes through its life cycle',
  async ({ h, PureComponent, createContext, note, show }) => {
    const Theme = createContext('none')
    const ref = { current: null }
    class Life extends PureComponent {
      static contextType = Theme
      static defaultProps = { size: 1 }
      static getDerivedStateFromProps = ({ size }) => ({ double: size * 2 })
      state = { count: 0 }
      componentDidMount() {
        note('mounted')
      }
      getSnapshotBeforeUpdate() {
        return this.node.textContent
      }
      componentDidUpdate(props, state, snapshot) {
        note('updated', props.size, state.count, snapshot)
      }
      componentWillUnmount() {
        note('unmounts')
      }
      render() {
        note('renders')
        return h(
          'p',
          { ref: (node) => void (this.node = node) },
          this.context,
          this.state.double,
          this.state.count,
        )
      }
    }
    for (const [value, size] of [['a'], ['a'], ['a', 2], ['b', 2]])
      await show(h(Theme, { value }, h(Life, { size, ref })))
    ref.current.setState(({ count }) => ({ count: count + 1 }))
    ref.current.setState(
      ({ count }) => ({ count: count + 1 }),
      () => note('called back'),
    )
    note(ref.current.state.count)
    await pause()
    ref.current.forceUpdate()
    await pause()
  },
)

same('a class that was compiled for ES5 works', async ({ h, Component, show }) => {
  function Old(props) {
    Component.call(this, props)
  }
  Old.prototype = Object.assign(Object.create(Component.prototype), {
    render() {
      return this.props.text
    },
  })
  await show(h(Old, { text: 'old' }))
})

same(
  'an error boundary shows its fallback, and starts again',
  async ({ h, Component, note, show }) => {
    const logging = vi.spyOn(console, 'error').mockImplementation(() => {})
    const ref = { current: null }
    class Boundary extends Component {
      state = {}
      static getDerivedStateFromError = ({ message }) => ({ message })
      componentDidCatch({ message }) {
        note('caught', message)
      }
      render() {
        return this.state.message ?? this.props.children
      }
    }
    function Part({ fails }) {
      if (fails) throw new Error('failed')
      return 'fine'
    }
    for (const fails of [false, true, false]) await show(h(Boundary, { ref }, h(Part, { fails })))
    ref.current.setState({ message: undefined })
    await show(h(Boundary, { ref }, h(Part)))
    logging.mockRestore()
  },
)

same('insertion effects come before all refs, and flushSync renders at once', async (api) => {
  const { h, note, show, $ } = api
  let set
  const Inner = api.memo(
    api.forwardRef(
      (_, ref) => (note('inner'), api.useLayoutEffect(() => note('layout'), []), h('i', { ref })),
    ),
  )
  function Outer() {
    const [count, setCount] = api.useState(0)
    set = setCount
    api.useInsertionEffect(() => (note('inserted', count), () => note('removed', count)), [count])
    const latest = api.useEffectEvent(() => note('sees', count))
    api.useEffect(() => latest())
    const ref = api.useCallback(() => (note('ref'), () => note('no ref')), [])
    return h('output', null, count, h(Inner, { ref }))
  }
  await show(h(Outer))
  api.flushSync(() => set(1))
  note($('output').textContent)
  await show(null)
})

same(
  'events capture and bubble through a portal, and can be stopped',
  async ({ h, createPortal, note, show, $ }) => {
    let stopsAt
    const hear = (name) => (event) => {
      const copy = { ...event }
      note(name, copy.type, copy.target.id, event.currentTarget.id, event.isDefaultPrevented())
      if (name === stopsAt) event.stopPropagation()
      event.preventDefault()
    }
    const handlers = (id) => ({
      id,
      // An earlier test may have left the real pointer here.
      style: { pointerEvents: 'none' },
      ...Object.fromEntries(
        [
          'Click',
          'ClickCapture',
          'Focus',
          'Blur',
          'DoubleClick',
          'MouseEnter',
          'MouseLeave',
          'Scroll',
          'Toggle',
        ].map((name) => [`on${name}`, hear(`${id} ${name}`)]),
      ),
    })
    await show(
      h(
        'div',
        handlers('outer'),
        h('button', handlers('near')),
        createPortal(h('button', handlers('far')), document.body),
      ),
    )
    for (stopsAt of ['', 'far Click', 'outer ClickCapture']) $('#far').click()
    for (const id of ['#near', '#far']) $(id).focus()
    $('#far').blur()
    $('#far').dispatchEvent(new MouseEvent('dblclick', { bubbles: true }))
    $('#near').dispatchEvent(new Event('scroll'))
    $('#near').dispatchEvent(
      new MouseEvent('mouseout', { bubbles: true, relatedTarget: $('#far') }),
    )
    $('#far').dispatchEvent(
      new MouseEvent('mouseover', { bubbles: true, relatedTarget: $('#near') }),
    )
  },
)

same('a controlled field shows its value, whatever is entered', async ({ h, note, show, $ }) => {
  const onChange = ({ target }) => note('change', target.value, target.checked)
  const Fields = () =>
    h(
      'form',
      { onChange },
      h('input', { id: 'text', value: 'a', onChange }),
      h('input', { id: 'box', type: 'checkbox', checked: false, onChange }),
    )
  await show(h(Fields))
  Reflect.set(HTMLInputElement.prototype, 'value', 'ab', $('#text'))
  for (const type of ['input', 'change'])
    $('#text').dispatchEvent(new Event(type, { bubbles: true }))
  $('#box').click()
  await pause()
  note($('#text').value, $('#box').checked)
})

test('an element from JSON is refused', () => {
  const data = JSON.parse(
    '{"$$typeof":"react.transitional.element","type":"div","props":{"dangerouslySetInnerHTML":{"__html":"<b>x</b>"}}}',
  )
  const container = document.createElement('div')
  expect(() => ourClient.createRoot(container).render(ours.createElement('p', null, data))).toThrow(
    'is not a valid child',
  )
  expect(container.querySelector('b')).toBe(null)
})

same('a hidden Activity keeps its state, and has no effects or refs', async (api) => {
  const { h, Activity, Component, memo, note, show, $ } = api
  const { useEffect, useInsertionEffect, useLayoutEffect, useRef, useState } = api
  const effect = (name, look) => () => (note(name, look?.()), () => note('undo', name, look?.()))
  let add
  class Leaf extends Component {
    componentDidMount = () => note('mounted')
    componentWillUnmount = () => note('unmounting')
    render = () => h('i', { ref: this.attach }, 'leaf')
    attach = (element) => note('ref', !!element)
  }
  const Panel = memo(() => {
    const [[count, setCount], box] = [useState(0), useRef(null)]
    add = () => setCount(count + 1)
    useInsertionEffect(effect('insertion'), [])
    useLayoutEffect(
      effect('layout', () => box.current?.checkVisibility()),
      [],
    )
    useEffect(effect('passive'), [count])
    return h('p', { ref: box }, count, h(Leaf))
  })
  const page = (mode) => h(Activity, { mode }, h(Panel))
  for (const mode of ['hidden', 'visible', 'hidden', undefined, 'hidden']) {
    await show(page(mode))
    add()
    await show(page(mode))
    note($('p').style.cssText)
  }
})

same('an Activity hides its elements, texts and portals, also as they change', async (api) => {
  const { h, Activity, createPortal, note, show, $ } = api
  const away = document.body.appendChild(document.createElement('div'))
  const Text = ({ text }) => text
  const page = (outer, inner, { text = 'a', display, hasMore } = {}) =>
    h(
      'form',
      null,
      h('u', null, 'before'),
      h(
        Activity,
        { mode: outer ? 'hidden' : 'visible' },
        h(Text, { text }),
        h('div', { style: { display } }, createPortal(h('s', null, h('b', null, 'far')), away)),
        h(Activity, { mode: inner ? 'hidden' : 'visible' }, h('input', { name: 'n' }), 'inner'),
        hasMore && [h('input', { key: 1, autoFocus: true }), createPortal(h('hr'), away)],
      ),
      'after',
    )
  for (const args of [
    [false, false, { display: 'flex' }],
    [true, false, { display: 'flex' }],
    [true, true, { text: 'b', display: 'grid', hasMore: true }],
    [false, true, { text: 'b', display: 'grid', hasMore: true }],
    [true, true, { text: 'c' }],
    [true, false, { text: '' }],
    [false, false, { text: '', display: 'block' }],
  ]) {
    await show(page(...args))
    const shown = [...document.querySelectorAll('form *'), ...away.querySelectorAll('*')]
      .filter((element) => element.checkVisibility())
      .map((element) => `${element.localName}:${element.style.cssText}`)
    note(...shown, new URLSearchParams(new FormData($('form'))), document.activeElement.localName)
  }
  away.remove()
})

same('a portal goes to the element behind a proxy', async ({ h, createPortal, note, show }) => {
  const away = document.body.appendChild(document.createElement('div'))
  const proxy = new Proxy({}, { get: (_, name) => away[name]?.bind?.(away) ?? away[name] })
  for (const text of ['a', 'b']) {
    await show(createPortal(h('b', { title: text }, text), proxy))
    note(away.innerHTML)
  }
  await show(null)
  away.remove()
})

test("a ref that is lent to a consumer's component may be given a handle, and null", async () => {
  const [seen, handle] = [[], {}]
  const Trigger = fromReact(
    ({ children }) => ours.cloneElement(children, { ref: (value) => void seen.push(value) }),
    {},
  )
  const Field = fromReact(({ ref }) => {
    ours.useLayoutEffect(() => [handle, null].forEach((value) => ref(value)), [])
  }, {})
  toDomElements(
    vdtree.h(
      Trigger,
      null,
      vdtree.h((props) => vdtree.h(Field, props)),
    ),
  )
  await pause()
  expect(seen).toEqual([handle, null])
})
