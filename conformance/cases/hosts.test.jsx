import {
  createContext,
  createState,
  memo,
  Portal,
  Slot,
  slotsOf,
  Suspense,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  withState,
} from 'vdtree'
import { expect } from 'vitest'
import { cdp } from 'vitest/browser'
import { contract, settle } from '../harness.js'
import { watchListeners } from '../listeners.js'
import { counter, element, hostContext, text, use } from '../page.js'
import { findAll } from '../snapshot.js'
import { user } from '../user.js'

const Box = ({ title }, children) => <section title={title}>{children}</section>
const Counter = withState(0, (n, { id }) => (
  <button id={id} onclick={() => n.update((n) => n + 1)}>
    {n.get()}
  </button>
))

function Card(props, children) {
  const slots = slotsOf(children)
  return (
    <article>
      {slots.default}
      {slots.footer && <footer>{slots.footer}</footer>}
    </article>
  )
}

contract('Slots', (it) => {
  it.static('slotsOf picks out named children, and an unclaimed Slot shows in place', async (t) => {
    await t.render([
      <Card>
        <Slot name="footer">f</Slot>a{[<Slot name="footer">g</Slot>, 'b']}
      </Card>,
      <Card>c</Card>,
      <Box>
        <Slot name="x">d</Slot>
      </Box>,
    ])
    expect(t.html()).toBe(
      '<article>ab<footer>fg</footer></article><article>c</article><section>d</section>',
    )
  })

  it('a slot that comes and goes leaves the other children alone', async (t) => {
    const view = (footer) => (
      <Card>
        {footer && <Slot name="footer">f</Slot>}
        <Counter />
      </Card>
    )
    const app = await t.render(view(false))
    await t.click('button')
    await app.update(view(true))
    expect(t.text()).toBe('1f')
  })
})

contract('Host children', (it) => {
  it('a ref that stays the same is not called again when the host renders several components', async (t) => {
    const refs = Object.fromEntries(
      ['a', 'b'].map((name) => [name, (element) => void t.log.push(`${name} ${!!element}`)]),
    )
    function Part({ name: [name, round] }) {
      useEffect(() => {})
      return <p ref={refs[name]}>{round}</p>
    }
    const page = (round) => ['a', 'b'].map((name) => use(Part, { name: name + round }))
    const app = await t.renderHost(...page(1))
    t.takeLog()
    await app.updateHost(...page(2))
    expect([t.text(), t.log]).toEqual(['22', []])
  })

  it.static('they arrive as children and as named slots, with no wrapper element', async (t) => {
    await t.renderHost(
      use(
        Card,
        { footer: [element('div', { id: 'f' }, text('foot'))] },
        element('div', { id: 'c' }, text('body')),
      ),
      use(Card),
    )
    expect(t.html()).toBe(
      '<article><div id="c">body</div><footer><div id="f">foot</div></footer></article><article></article>',
    )
  })

  it("they keep their state, events and the host's context while both sides update", async (t) => {
    const page = (title) =>
      hostContext(
        'ctx',
        use(Card, { footer: [counter('f')] }, use(Box, { title }, text(title), counter('c'))),
      )
    const app = await t.renderHost(page('a'))
    await t.click('#c')
    await t.click('#f')
    await app.updateHost(page('b'))
    await t.click('#c')
    expect(t.html()).toBe(
      '<article><section title="b">b<button id="c">ctx 2</button></section><footer><button id="f">ctx 1</button></footer></article>',
    )
  })

  it.hydrating(
    "a server gives them the host's context too",
    async (t) => {
      await t.renderHost(
        hostContext('ctx', use(Card, { footer: [counter('f')] }, use(Box, {}, counter('c')))),
      )
      expect(t.text()).toBe('ctx 0ctx 0')
    },
    {
      needs: 'to print its own parts',
      beforeHydration: (t) => expect(t.text()).toBe('ctx 0ctx 0'),
    },
  )

  it('a component can hide them, show them again, and have nothing around them', async (t) => {
    const open = createState(true)
    const Toggle = (_, children) => open.get() && children
    await t.renderHost(
      use(Toggle, {}, text('a'), element('div', { id: 'b' })),
      use(Toggle, {}, use(Toggle, {}, text('c'))),
      text('z'),
    )
    expect(t.html()).toBe('a<div id="b"></div>cz')
    await t.act(() => open.set(false))
    expect(t.html()).toBe('z')
    await t.act(() => open.set(true))
    expect(t.html()).toBe('a<div id="b"></div>cz')
  })

  it("they are in the document when the component's effects run, converted components among them too", async (t) => {
    const Inner = () => (useLayoutEffect(() => void t.log.push('inner'), []), (<b />))
    const Outer = (_, children) => {
      const ref = useRef()
      useLayoutEffect(
        () => void t.log.push(findAll(findAll(ref.current, '#host')[0], 'b')[0]?.isConnected),
        [],
      )
      return <section ref={ref}>{children}</section>
    }
    await t.renderHost(use(Outer, {}, element('div', { id: 'host' }, use(Inner))))
    expect(t.log).toEqual(['inner', true])
  })

  const Selected = createContext(null)
  const Tabs = (_, children) => (
    <Selected.Provider value={useState('a')}>{children}</Selected.Provider>
  )
  const Tab = memo(({ id }) => {
    const [selected, select] = useContext(Selected)
    return (
      <button id={id} onclick={() => select(id)}>
        {selected === id ? id.toUpperCase() : id}
      </button>
    )
  })
  const tabs = use(Tabs, {}, use(Tab, { id: 'a' }), element('div', {}, use(Tab, { id: 'b' })))

  it.static('context reaches converted components among them', async (t) => {
    await t.renderHost(tabs)
    expect(t.text()).toBe('Ab')
  })

  it('compound components follow their context', async (t) => {
    await t.renderHost(tabs)
    await t.click('#b')
    expect(t.text()).toBe('aB')
  })

  it('what a component stops showing does not render for the state that has hidden it', async (t) => {
    const user = createState({ name: 'Ada' })
    const SignedIn = (_, children) => user.get() && children
    const Session = (_, children) => (
      <div>
        <SignedIn>{children}</SignedIn>
      </div>
    )
    const Who = () => (t.log.push('who'), user.get().name)
    await t.renderHost(use(Session, {}, use(Box, {}, use(Who))))
    t.takeLog()
    await t.act(() => user.set(null))
    expect([t.text(), t.takeLog()]).toEqual(['', []])
    await t.act(() => user.set({ name: 'Grace' }))
    expect(t.text()).toBe('Grace')
  })

  it('when a component comes to show them, the refs and effects in there are ahead of its own', async (t) => {
    const note = (word) => () => void t.log.push(word)
    function Fold({ children }) {
      const [isOpen, setOpen] = useState(false)
      useLayoutEffect(() => void (isOpen && t.log.push('outer layout')), [isOpen])
      useEffect(() => void (isOpen && t.log.push('outer effect')), [isOpen])
      return [<button onclick={() => setOpen(true)} />, isOpen && children]
    }
    const ref = (element) => void (element && t.log.push('ref'))
    function Inner() {
      useLayoutEffect(note('inner layout'), [])
      useEffect(note('inner effect'), [])
      return <b ref={ref} />
    }
    await t.renderHost(use(Fold, {}, element('p', {}, use(Inner, {}))))
    await t.click('button')
    expect(t.log).toEqual(['ref', 'inner layout', 'outer layout', 'inner effect', 'outer effect'])
  })

  it('across them, parents render first and effects run children first', async (t) => {
    const n = createState(0)
    function Noted({ name, children }) {
      t.log.push(`render ${name}`)
      useLayoutEffect(() => void t.log.push(`layout ${name}`), [n.get()])
      useEffect(() => void t.log.push(`effect ${name}`), [n.get()])
      return <div>{children}</div>
    }
    // Deeper in its own tree than the next is in its.
    const Deep = (props) => (
      <Box>
        <Box>
          <Noted {...props} />
        </Box>
      </Box>
    )
    await t.renderHost(
      use(
        Deep,
        { name: 'a' },
        element('div', {}, use(Deep, { name: 'b' }, use(Noted, { name: 'c' }))),
      ),
    )
    const order = (log, kind) =>
      log
        .filter((line) => line.startsWith(kind))
        .map((line) => line.at(-1))
        .join('')
    const first = t.takeLog()
    await t.act(() => n.set(1))
    for (const log of [first, t.log])
      expect([order(log, 'layout'), order(log, 'effect')]).toEqual(['cba', 'cba'])
    expect(order(t.log, 'render')).toMatch(/^a+b+c+$/)
  })

  it("an item that the host's list removes can tell its group", async (t) => {
    const Count = createContext()
    function Group(_, children) {
      const [count, set] = useState(0)
      return (
        <Count.Provider value={set}>
          {count}
          {children}
        </Count.Provider>
      )
    }
    function Item() {
      const set = useContext(Count)
      useLayoutEffect(() => (set((n) => n + 1), () => set((n) => n - 1)), [])
    }
    const page = (keys) => use(Group, {}, ...[...keys].map((key) => use(Item, { key })))
    const app = await t.renderHost(page('abc'))
    for (const keys of ['ac', 'c', 'cd']) {
      await app.updateHost(page(keys))
      expect(t.text()).toBe(`${keys.length}`)
    }
  })

  it('a Suspense waits for an async component among them', async (t) => {
    const { promise, resolve } = Promise.withResolvers()
    const Loading = (_, children) => <Suspense fallback="wait">{children}</Suspense>
    const app = await t.renderHost()
    await app.updateHost(
      use(
        Loading,
        {},
        element(
          'div',
          {},
          text('a'),
          use(() => promise),
        ),
      ),
    )
    expect(t.text()).toBe('wait')
    await t.act(() => resolve('b'))
    expect(t.text()).toBe('ab')
  })

  it('a host button inside a portal whose panel stops propagation gets its click', async (t) => {
    const Dialog = (_, children) => (
      <Portal>
        <div onclick={() => t.log.push('backdrop')}>
          <section onclick={(event) => event.stopPropagation()}>{children}</section>
        </div>
      </Portal>
    )
    await t.renderHost(
      use(Dialog, {}, element('button', { id: 'ok', onclick: () => t.log.push('ok') }, text('OK'))),
    )
    await user.click(document.querySelector('#ok'))
    expect(t.log).toEqual(['ok'])
  })

  it('ref is forwarded', async (t) => {
    const app = await t.renderHost(
      use(({ ref }) => <input ref={ref} />, {
        ref: (node) => void t.log.push(node?.localName ?? null),
      }),
    )
    await app.unmount()
    expect(t.log).toEqual(['input', null])
  })

  it("converted components keep their state and all their nodes when the host's list moves", async (t) => {
    const extra = createState(false)
    const Row = ({ id }) => [extra.get() && '<', <Counter id={id} />, extra.get() ? '>' : id]
    const page = (ids) => [...ids].map((id) => use(Row, { key: id, id }))
    const app = await t.renderHost(...page('abc'))
    await t.click('#a')
    await app.updateHost(...page('cba'))
    expect(t.text()).toBe('0c0b1a')
    await t.act(() => extra.set(true))
    await app.updateHost(...page('ac'))
    expect(t.text()).toBe('&lt;1>&lt;0>')
  })

  it(
    '1,000 mounts and unmounts leave no subscription, listener, effect or node behind',
    async (t) => {
      const counts = { subscriptions: 0, effects: 0 }
      const store = {
        subscribe: (listener) => (
          counts.subscriptions++,
          listener('x'),
          () => counts.subscriptions--
        ),
        set() {},
      }
      const shared = createState('')
      const refs = []
      const Widget = withState(store, (state, _props) => {
        const secret = useRef({})
        useEffect(
          () => (counts.effects++, refs.push(new WeakRef(secret)), () => counts.effects--),
          [],
        )
        const ref = (node) => void (node && refs.push(new WeakRef(node)))
        return (
          <p onclick={() => secret} onwheel={() => secret}>
            {shared.get()}
            <input ref={ref} value={state.bind()} />
            <Portal>
              <i ref={ref} />
            </Portal>
            {_props.children}
          </p>
        )
      })
      const batch = (round) =>
        Array.from({ length: 100 }, (_, n) => use(Widget, { key: `${round}-${n}` }, text('child')))
      const listeners = watchListeners()
      const listenersLeft = async () => {
        for (let pass = 0; pass < 2; pass++)
          await Promise.all([cdp().send('HeapProfiler.collectGarbage'), settle()])
        return listeners.count()
      }
      const app = await t.renderHost()
      await app.updateHost(...batch('warm-up'))
      await expect.poll(() => counts).toEqual({ subscriptions: 200, effects: 100 })
      await app.updateHost()
      const before = await listenersLeft()
      for (let round = 0; round < 10; round++) await app.updateHost(...batch(round))
      await expect.poll(() => t.$$('p').length).toBe(100)
      // A host may remember the last thing that it rendered, so a further round takes that place.
      await expect.poll(() => refs.length).toBeGreaterThanOrEqual(3300)
      const watched = refs.splice(0)
      listeners.freeze()
      for (const page of [batch('last'), [], [text('a')], []]) await app.updateHost(...page)
      await expect.poll(() => counts).toEqual({ subscriptions: 0, effects: 0 })
      // Some garbage outlasts a collection.
      await expect
        .poll(async () => ({
          listeners: Math.max(0, (await listenersLeft()) - before),
          others: watched.filter((ref) => ref.deref()).length,
        }))
        .toEqual({ listeners: 0, others: 0 })
    },
    { chromiumOnly: 'only its protocol can collect garbage' },
  )
})
