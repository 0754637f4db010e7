import { createState, derive, Fragment, memo, withState } from 'vdtree'
import { derived, writable } from 'svelte/store'
import { expect } from 'vitest'
import { contract, settle } from '../harness.js'

const Counter = withState(0, (count, { step = 1 }) => (
  <button onclick={() => count.update((n) => n + step)}>{count.get()}</button>
))

/** Renders a view, and gives the case its handle. */
async function withHandle(t, initial, show = JSON.stringify) {
  let handle
  const app = await t.render(
    withState(initial, (state) => ((handle = state), t.log.push('render'), show(state.get()))),
  )
  t.takeLog()
  return [handle, app]
}

contract('State', (it) => {
  it("withState can be a child, a tag and a component's result, each with its own state", async (t) => {
    const Result = () => Counter
    await t.render(
      <div>
        {Counter}
        <Counter step={2} />
        <Result />
      </div>,
    )
    await t.click('button:nth-child(2)')
    await t.click('button:nth-child(3)')
    expect(t.text()).toBe('021')
  })

  it('a function of the props makes the first value, and is called once', async (t) => {
    const View = withState(
      (props) => (t.log.push('initial'), props.start),
      (state, props) => `${state.get()} ${props.start}`,
    )
    const app = await t.render(View, { start: 1 })
    await app.update(View, { start: 2 })
    expect([t.text(), t.log.length]).toEqual(['1 2', t.target.firstRenders ?? 1])
  })

  it.static('nothing leaks from one render of a component to the next', async (t) => {
    const View = withState({ items: [] }, (state, { item }) => {
      if (!state.get().items.includes(item)) state.mutate((draft) => draft.items.push(item))
      return state.get().items.join()
    })
    await t.render(<View item="a" />)
    await t.render(<View item="b" />)
    expect(t.text()).toBe('b')
  })

  it('an existing handle is shared, and a new one is followed', async (t) => {
    const [a, b] = [createState(1), createState(10)]
    const View = ({ handle }) =>
      withState(handle, (state) => (
        <button onclick={() => state.update((n) => n + 1)}>{state.get()}</button>
      ))
    const app = await t.render([<View handle={a} />, <View handle={a} />])
    await t.click('button')
    expect([t.text(), a.get()]).toEqual(['22', 2])
    await app.update([<View handle={b} />, <View handle={a} />])
    await t.click('button')
    expect(t.text()).toBe('112')
  })

  it('the same call, evaluated again, keeps its state and sees the newest closure', async (t) => {
    const Labelled = ({ label }) =>
      withState(0, (count) => (
        <button onclick={() => count.set(count.get() + 1)}>
          {label}
          {count.get()}
        </button>
      ))
    const app = await t.render(<Labelled label="a" />)
    await t.click('button')
    await app.update(<Labelled label="b" />)
    await t.click('button')
    expect(t.text()).toBe('b2')
  })

  it('two calls that take turns never share state', async (t) => {
    const Either = ({ first }) =>
      first
        ? withState(0, (n) => <button onclick={() => n.set(5)}>{n.get()}</button>)
        : withState('text', (s) => <button>{s.get()}</button>)
    const app = await t.render(<Either first />)
    await t.click('button')
    await app.update(<Either />)
    expect(t.text()).toBe('text')
    await app.update(<Either first />)
    expect(t.text()).toBe('0')
  })

  it('two calls whose views have the same text share no state', async (t) => {
    const mail = (View) => withState('mail', (s) => <View s={s} />)
    const basket = (View) => withState('basket', (s) => <View s={s} />)
    const app = await t.render(mail(({ s }) => `Inbox: ${s.get()}`))
    await app.update(basket(({ s }) => `Cart: ${s.get()}`))
    expect(t.text()).toBe('Cart: basket')
  })

  it('a key on a Fragment separates two uses of one call', async (t) => {
    const app = await t.render(<Fragment key="a">{Counter}</Fragment>)
    await t.click('button')
    await app.update(<Fragment key="b">{Counter}</Fragment>)
    expect(t.text()).toBe('0')
  })

  it('get() is the latest value after a write, in an old closure and after an await', async (t) => {
    let first
    const View = withState(0, (count) => {
      const onclick = async () => {
        count.set(count.get() + 1)
        t.log.push(count.get())
        await settle()
        t.log.push(count.get())
      }
      return <button onclick={(first = count.get() ? first : onclick)}>{count.get()}</button>
    })
    await t.render(View)
    t.$('button').click()
    await t.click('button')
    await settle()
    expect(t.log).toEqual([1, 2, 2, 2])
  })

  it('an equal value renders nothing', async (t) => {
    const [state] = await withHandle(t, NaN)
    await t.act(() => (state.set(NaN), state.update((value) => value)))
    expect(t.log).toEqual([])
  })

  it('mutate always renders, and leaves earlier values alone', async (t) => {
    const initial = { rows: [{ done: false }, { done: false }] }
    const [state] = await withHandle(t, initial)
    await t.act(() => state.mutate(() => 'ignored'))
    expect(t.takeLog()).toEqual(['render'])
    const [row, other] = state.get().rows
    await t.act(() => state.mutate((s) => (s.rows.find((r) => r === row).done = true)))
    expect(t.text()).toBe('{"rows":[{"done":true},{"done":false}]}')
    expect([initial.rows[0].done, state.get().rows[1] === other]).toEqual([false, true])
  })

  it('methods work when detached, and subscribe follows the store contract', async (t) => {
    const [{ get, set, update, subscribe }] = await withHandle(t, 1)
    const seen = []
    const stop = subscribe((value) => seen.push(value))
    await t.act(() => (set(2), stop(), update((n) => n + 1)))
    expect([seen, get(), t.text()]).toEqual([[1, 2], 3, '3'])
  })

  it('a component follows the handles that it reads, and only those', async (t) => {
    const [useA, a, b] = [createState(true), createState('a'), createState('b')]
    const app = await t.render(() => (t.log.push('render'), useA.get() ? a.get() : b.get()))
    await t.act(() => a.set('A'))
    expect(t.text()).toBe('A')
    await t.act(() => useA.set(false))
    t.takeLog()
    await t.act(() => a.set('unread'))
    expect([t.text(), t.log]).toEqual(['b', []])
    await app.unmount()
    await t.act(() => b.set('gone'))
    expect(t.log).toEqual([])
  })

  it('a derived handle renders when its result changes', async (t) => {
    const [a, b] = [createState(1), createState(2)]
    const larger = derive([a, b], Math.max)
    await t.render(() => (t.log.push('render'), larger.get()))
    t.takeLog()
    await t.act(() => a.set(0))
    expect(t.log).toEqual([])
    await t.act(() => a.set(7))
    expect([t.text(), t.log]).toEqual(['7', ['render']])
  })

  it('a store that makes a new object for each first subscriber can be followed', async (t) => {
    const n = writable(1)
    await t.render(
      withState(
        derived(n, (value) => ({ value })),
        (state) => state.get().value,
      ),
    )
    await t.act(() => n.set(2))
    expect(t.text()).toBe('2')
  })

  it('writes are batched, and each component renders once', async (t) => {
    const [a, b] = [createState(0), createState(0)]
    const write = () => (b.update((n) => n + 1), a.update((n) => n + 1), b.update((n) => n + 1))
    const Child = () => (t.log.push('child'), b.get())
    await t.render(
      () => (
        t.log.push('parent'),
        (
          <button onclick={write}>
            {a.get()}
            <Child />
          </button>
        )
      ),
    )
    t.takeLog()
    await t.click('button')
    await t.act(write)
    expect([t.text(), t.log]).toEqual(['24', ['parent', 'child', 'parent', 'child']])
  })

  it('the page follows a write within microtasks', async (t) => {
    const [state] = await withHandle(t, 1)
    state.set(2)
    await Promise.resolve()
    expect(t.text()).toBe('2')
  })

  it('only the component whose state changed renders', async (t) => {
    const Item = withState(
      0,
      (count, { id }) => (
        t.log.push(id),
        (
          <button id={id} onclick={() => count.set(1)}>
            {count.get()}
          </button>
        )
      ),
    )
    await t.render(() => (t.log.push('list'), ['a', 'b', 'c'].map((id) => <Item id={id} />)))
    t.takeLog()
    await t.click('#b')
    expect([t.text(), t.log]).toEqual(['010', ['b']])
  })

  it('a child whose data is gone is removed before it renders', async (t) => {
    const users = createState({ a: { name: 'Ada' } })
    const User = memo(({ id }) => users.get()[id].name)
    await t.render(() => Object.keys(users.get()).map((id) => <User key={id} id={id} />))
    await t.act(() => users.set({}))
    expect(t.text()).toBe('')
  })

  it("a child may write its parent's state while it renders", async (t) => {
    const title = createState('none')
    const Page = ({ name }) => (title.set(name), null)
    const Layout = ({ name }) => [title.get(), <Page name={name} />]
    const app = await t.render(<Layout name="none" />)
    await app.update(<Layout name="Home" />)
    expect(t.text()).toBe('Home')
  })

  it('a write after unmount is harmless', async (t) => {
    const [state, app] = await withHandle(t, 0)
    await app.unmount()
    await t.act(() => state.set(1))
    expect([t.html(), t.log, state.get()]).toEqual(['', [], 1])
  })
})
