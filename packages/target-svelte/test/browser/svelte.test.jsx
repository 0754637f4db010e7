import { flushSync, mount, tick, unmount } from 'svelte'
import { get, readable, writable } from 'svelte/store'
import { createState, derive, memo, useImperativeHandle, withState } from 'vdtree'
import { toSvelteComponent } from 'vdtree-svelte'
import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import Proxies from './Proxies.svelte'
import Stores from './Stores.svelte'

function start(component, props) {
  const target = document.body.appendChild(document.createElement('div'))
  const app = mount(component, { target, props })
  flushSync()
  onTestFinished(() => (unmount(app), target.remove()))
  return [target, app]
}

test('a handle is a Svelte store, for $name and for bind:value', async () => {
  const name = createState('A')
  const [target] = start(Stores, { name, view: () => `/${name.get()}` })
  await userEvent.type(target.querySelector('input'), '{End}da')
  expect([target.textContent, get(derive([name], (text) => text.length))]).toEqual(['Ada/Ada', 3])
  name.set('Bo')
  await tick()
  expect([target.querySelector('input').value, target.textContent]).toEqual(['Bo', 'Bo/Bo'])
})

test('a Svelte store can be given to withState, and is written through', async () => {
  const name = writable('a')
  const [target] = start(Stores, {
    name,
    view: withState(name, (state) => (
      <button onclick={() => state.update((text) => `${text}!`)}>{state.get()}</button>
    )),
  })
  target.querySelector('button').click()
  await tick()
  expect([get(name), target.textContent]).toEqual(['a!', 'a!a!'])
})

test('a store that changes an object in place is followed, and a read-only one refuses writes', async () => {
  const list = writable(['a'])
  let handle
  const view = [
    withState(list, (state) => state.get().join('')),
    withState(readable(''), (state) => void (handle = state)),
  ]
  const [target] = start(Stores, { name: writable(''), view })
  list.update((items) => (items.push('b'), items))
  await tick()
  expect(target.textContent).toBe('ab')
  expect(() => handle.set('x')).toThrow('this state is read-only')
})

test('a change deep in a $state proxy renders just the components that read it, and objects keep their identity', async () => {
  const log = []
  const Row = memo(({ row }) => (log.push(row), row.name))
  const view = ({ rows, words, style, children, footer }) => (
    <p style={style}>
      {rows.map((row) => (
        <Row row={row} />
      ))}
      <u>{words}</u>
      {children}
      {footer}
    </p>
  )
  const [target, { props }] = start(Proxies, { view })
  log.length = 0
  props.rows[1].name = 'B'
  await tick()
  expect([target.textContent, log.length, log[0] === props.rows[1]]).toEqual(['aBxchild1', 1, true])
  props.words.push('y')
  await tick()
  props.style.color = 'blue'
  await tick()
  expect([target.textContent, target.querySelector('p').style.color]).toEqual([
    'aBxychild2',
    'blue',
  ])
})

test("with no types, a component finds Svelte's class and onclick under its own spelling, and its handle is the instance", () => {
  const log = []
  const Chip = toSvelteComponent(({ className, onClick, ref }) => {
    useImperativeHandle(ref, () => ({ say: () => 'hi' }), [])
    return <b className={className} onClick={onClick} />
  })
  const [target, app] = start(Chip, { class: ['a', 'b'], onclick: () => log.push('click') })
  target.querySelector('b').click()
  expect([target.querySelector('b').className, log, app.say()]).toEqual(['a b', ['click'], 'hi'])
})
