// @vitest-environment jsdom
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import * as React from 'react'
import { cloneElement, createElement as e, createRef, StrictMode } from 'react'
import { createState, h, useEffect, useState, withState } from 'vdtree'
import DefaultExport, {
  fromReact,
  ReactWrapper,
  toReactComponent,
  toReactElement,
  useSharedState,
} from 'vdtree-react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true
const Counter = withState(0, (n, { label }) =>
  h('button', { onclick: () => n.update((n) => n + 1) }, label, n.get()),
)

beforeEach(() => void vi.spyOn(console, 'error'))
afterEach(() => {
  cleanup()
  expect(console.error).not.toHaveBeenCalled()
  vi.restoreAllMocks()
})

test('the wrapper adds no element, and keeps state when its parent renders', () => {
  const app = (label) => e(StrictMode, null, e(ReactWrapper, { dom: Counter, props: { label } }))
  const { container, rerender } = render(app('a'))
  fireEvent.click(screen.getByRole('button'))
  rerender(app('b'))
  expect([container.innerHTML, DefaultExport]).toEqual(['<button>b1</button>', ReactWrapper])
})

test('fireEvent.change reaches a binding, and effects have run when render returns', () => {
  const name = createState('')
  function Form() {
    const [ready, setReady] = useState(false)
    useEffect(() => setReady(true), [])
    return [h('input', { value: name.bind() }), ready && `Hi ${name.get()}`]
  }
  const { container } = render(toReactElement(Form))
  expect(container.textContent).toBe('Hi ')
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'Ada' } })
  expect(container.textContent).toBe('Hi Ada')
})

test('a converted component takes props directly, has its name, and forwards an object ref', () => {
  const Field = toReactComponent(function Field({ ref, name }) {
    return h('input', { ref, name })
  })
  const ref = createRef()
  render(e(Field, { ref, name: 'a' }))
  expect([ref.current.name, Field.displayName]).toEqual(['a', 'Field'])
  expect(() => toReactComponent(h('p'))).toThrow('toReactComponent() takes a component')
})

test('useSharedState follows a handle and a binding that computes an object', () => {
  const count = createState(1)
  const boxed = count.bind(
    (n) => ({ n }),
    () => {},
  )
  const { container } = render(e(() => `${useSharedState(count)} ${useSharedState(boxed).n}`))
  act(() => count.set(2))
  expect(container.textContent).toBe('2 2')
})

test('fromReact passes props, trees, a single child that can be cloned, and a function child', () => {
  const Panel = fromReact(({ title, children }) =>
    e('section', null, title, cloneElement(children, { id: 'cloned' })),
  )
  const Twice = fromReact(({ children }) => children(21))
  const tree = [
    h(Panel, { title: h('h1', null, 'T') }, h('p', null, h(Counter))),
    h(Twice, null, (n) => h('i', null, n * 2)),
  ]
  const { container } = render(toReactElement(tree))
  fireEvent.click(screen.getByRole('button'))
  expect(container.innerHTML).toBe(
    '<section><h1>T</h1><p id="cloned"><button>1</button></p></section><i>42</i>',
  )
})

test("with no types, a component finds React's className and onClick under its own spelling", () => {
  const log = []
  const Chip = toReactComponent(({ class: names, onclick, ...rest }) =>
    h('button', { class: ['own', names], onclick, ...rest }),
  )
  render(e(Chip, { className: 'given', onClick: (event) => log.push(event.nativeEvent.type) }))
  fireEvent.click(screen.getByRole('button'))
  expect([screen.getByRole('button').className, log]).toEqual(['own given', ['click']])
})

test('with no types, onChange hears each edit, and the value is enforced', () => {
  const Input = toReactComponent((props) => h('input', props))
  function App() {
    const [value, setValue] = React.useState('')
    return e(Input, { value, onChange: (event) => setValue(event.target.value.replace(/\D/g, '')) })
  }
  render(e(App))
  for (const value of ['1', '1a'])
    fireEvent.input(screen.getByRole('textbox'), { target: { value } })
  expect(screen.getByRole('textbox').value).toBe('1')
})

test("React's memo, forwardRef and classes are tags as they are", () => {
  const Memo = React.memo(({ className }) => e('b', { className }, React.useState('memo')[0]))
  const Forwarded = React.forwardRef((props, ref) => e('i', { ref }, props.children))
  class Class extends React.Component {
    render = () => e('u', null, this.props.word)
  }
  const tree = [
    h(Memo, { class: ['a', 'b'] }),
    h(Forwarded, null, h('s')),
    h(Class, { word: 'class' }),
  ]
  expect(render(toReactElement(tree)).container.innerHTML).toBe(
    '<b class="a b">memo</b><i><s></s></i><u>class</u>',
  )
})

test('a React function component that is used as a tag is told about fromReact', () => {
  const Icon = () => React.useState(0)[0]
  expect(() => render(toReactElement(h(Icon)))).toThrow(
    /useState\(\) was called in <Icon>.*fromReact/,
  )
})
