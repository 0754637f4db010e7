import {
  createContext,
  createState,
  ErrorBoundary,
  Portal,
  useCollection,
  useCollectionItem,
  useContext,
  useLayoutEffect,
  usePresence,
  useRef,
  useSyncExternalStore,
} from 'vdtree'
import { expect, onTestFinished } from 'vitest'
import { contract, settle } from '../harness.js'
import { element, use } from '../page.js'

const Items = createContext(null)

function Group({ children }) {
  const items = useCollection()
  return (
    <div>
      <Items.Provider value={items}>{children}</Items.Provider>
      <output>
        {items
          .get()
          .map(({ data }) => data.name)
          .join('')}
      </output>
    </div>
  )
}

function Item({ name }) {
  const items = useContext(Items)
  const { ref, index } = useCollectionItem(items, { name, onSelect() {} })
  return <i ref={ref}>{`${name}${index}/${items?.get().length}`}</i>
}

const listed = (t) => [...t.$$('i'), t.$('output')].map(({ textContent }) => textContent).join(' ')

contract('A collection', (it) => {
  it('tells its items their order and count as they come, go and move', async (t) => {
    const names = createState('abc')
    // The same nodes, so that a move renders none of them.
    const nodes = Object.fromEntries(
      [...'abcd'].map((name) => [name, <Item key={name} name={name} />]),
    )
    const List = () => [...names.get()].map((name) => nodes[name])
    await t.render(
      <Group>
        <List />
      </Group>,
    )
    expect(listed(t)).toBe('a0/3 b1/3 c2/3 abc')
    for (const [next, shown] of [
      ['cab', 'c0/3 a1/3 b2/3 cab'],
      ['dcab', 'd0/4 c1/4 a2/4 b3/4 dcab'],
      ['bd', 'b0/2 d1/2 bd'],
      ['', ''],
      ['a', 'a0/1 a'],
    ]) {
      await t.act(() => names.set(next))
      expect(listed(t)).toBe(shown)
    }
  })

  it("does so across the host's own children and elements", async (t) => {
    const page = (names) =>
      use(
        Group,
        {},
        ...[...names].map((name) =>
          name === 'b'
            ? element('p', { key: name }, use(Item, { name }))
            : use(Item, { key: name, name }),
        ),
      )
    const app = await t.renderHost(page('abc'))
    expect(listed(t)).toBe('a0/3 b1/3 c2/3 abc')
    await app.updateHost(page('cba'))
    expect(listed(t)).toBe('c0/3 b1/3 a2/3 cba')
    await app.updateHost(page('bdc'))
    expect(listed(t)).toBe('b0/3 d1/3 c2/3 bdc')
  })

  it('follows the data of an item, and counts only those that have an element', async (t) => {
    const [name, isShown] = [createState('b'), createState(true)]
    function Shy() {
      const { ref } = useCollectionItem(useContext(Items), { name: name.get() })
      return isShown.get() && <b ref={ref} />
    }
    await t.render(
      <Group>
        <Shy />
        <Item name="a" />
      </Group>,
    )
    await t.act(() => name.set('c'))
    expect(listed(t)).toBe('a1/2 ca')
    await t.act(() => isShown.set(false))
    expect(listed(t)).toBe('a0/1 a')
    await t.act(() => isShown.set(true))
    expect(listed(t)).toBe('a1/2 ca')
  })

  it('leaves the items of an inner group to that, and takes in those in a portal', async (t) => {
    await t.render(
      <Group>
        <Portal>
          <Item name="z" />
        </Portal>
        <Item name="a" />
        <Group>
          <Item name="b" />
        </Group>
      </Group>,
    )
    expect(t.$$('output').map(({ textContent }) => textContent)).toEqual(['b', 'az'])
  })

  it('is filled before the browser paints', async (t) => {
    const [isShown, painted] = [createState(false), []]
    function Frame() {
      useLayoutEffect(() => void requestAnimationFrame(() => painted.push(listed(t))), [])
      return (
        <Group>
          <Item name="a" />
          <Item name="b" />
        </Group>
      )
    }
    await t.render(() => isShown.get() && <Frame />)
    await t.act(() => isShown.set(true))
    await expect.poll(() => painted[0]).toBe('a0/2 b1/2 ab')
  })

  it("is complete in its owner's layout effect", async (t) => {
    function Owner({ children }) {
      const items = useCollection()
      useLayoutEffect(
        () => void t.log.push(items.get().map(({ element }) => element.localName)),
        [],
      )
      return <Items.Provider value={items}>{children}</Items.Provider>
    }
    await t.renderHost(use(Owner, {}, use(Item, { name: 'a' }), use(Item, { name: 'b' })))
    expect(t.log).toEqual([['i', 'i']])
  })

  it('gives an item with no collection the index -1', async (t) => {
    await t.render(<Item name="a" />)
    expect(t.text()).toBe('a-1/undefined')
  })

  it(
    'reports an item that removes its element because of its index, and does not hang',
    async (t) => {
      function Flickering() {
        const { ref, index } = useCollectionItem(useContext(Items), { name: '' })
        return index < 0 && <i ref={ref} />
      }
      await t.render(
        <ErrorBoundary fallback={(error) => error.message}>
          <Group>
            <Flickering />
          </Group>
        </ErrorBoundary>,
      )
      await expect.poll(() => t.text()).toMatch(/renders in a row/)
    },
    { changesOnMount: true },
  )

  it.hydrating(
    'is empty on a server',
    async (t) => {
      await t.render(
        <Group>
          <Item name="a" />
        </Group>,
      )
      expect([...t.takeLog(), listed(t)]).toEqual(['a-1/0 ', 'a0/1 a'])
    },
    { beforeHydration: (t) => t.log.push(listed(t)) },
  )
})

contract('Presence', (it) => {
  const STYLES = `
    @keyframes leave { to { opacity: 0 } }
    @keyframes other { to { color: red } }
    .animation.closing, .inner.closing > u, .earlier > u { animation: leave 1000s }
    .endless.closing { animation: leave 1s infinite }
    .transition { transition: opacity 1000s }
    .transition.closing { opacity: 0 }
    .replaced.replaced.replaced { animation: other 1000s }`

  async function close(t, kind) {
    const isOpen = createState(true)
    function Box() {
      const box = useRef(null)
      return (
        usePresence(isOpen.get(), box) && (
          <p ref={box} class={[kind, !isOpen.get() && 'closing']}>
            <u />
          </p>
        )
      )
    }
    await t.render(
      <div>
        <Box />
      </div>,
    )
    const root = t.$('p').getRootNode()
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(STYLES)
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
    onTestFinished(() => sheet.replaceSync(''))
    const box = t.$('p')
    const animations = () => box.getAnimations({ subtree: true })
    await Promise.all(animations().map(({ ready }) => ready))
    await t.act(() => isOpen.set(false))
    const finish = () => t.act(() => animations().forEach((animation) => animation.finish()))
    return { isOpen, box, animations, finish }
  }

  for (const kind of ['animation', 'transition', 'inner'])
    it(`keeps the content until its exit has ended: ${kind}`, async (t) => {
      const { box, finish } = await close(t, kind)
      expect(t.$('.closing')).toBe(box)
      await finish()
      expect(t.$('p')).toBe(null)
    })

  for (const kind of ['none', 'endless', 'earlier'])
    it(`removes the content at once if no exit will end: ${kind}`, async (t) => {
      await close(t, kind)
      expect(t.$('p')).toBe(null)
    })

  it('keeps the element if it is opened again meanwhile, and waits again after that', async (t) => {
    const { isOpen, box, animations, finish } = await close(t, 'animation')
    await t.act(() => isOpen.set(true))
    expect([animations(), await settle(), t.$('p')]).toEqual([[], undefined, box])
    await t.act(() => isOpen.set(false))
    expect(t.$('p')).toBe(box)
    await finish()
    expect(t.$('p')).toBe(null)
  })

  it('waits for an animation that replaces the exit, and not for one that is cancelled', async (t) => {
    const { box, animations } = await close(t, 'animation')
    await t.act(() => (box.classList.add('replaced'), animations()))
    expect(t.$('p')).toBe(box)
    await t.act(() => animations()[0].cancel())
    expect(t.$('p')).toBe(null)
  })

  it.static('shows nothing that starts closed', async (t) => {
    const Box = ({ isOpen }) => usePresence(isOpen, useRef(null)) && `${isOpen}`
    await t.render(
      <p>
        <Box isOpen={false} />
        <Box isOpen />
      </p>,
    )
    expect(t.html()).toBe('<p>true</p>')
  })
})

function storeOf(value) {
  const listeners = new Set()
  return {
    listeners,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    get: () => value,
    set: (next) => ((value = next), [...listeners].forEach((listener) => listener())),
  }
}

contract('useSyncExternalStore', (it) => {
  it('follows the store that it is given, and lets go of it', async (t) => {
    const [a, b] = [storeOf(1), storeOf(10)]
    const chosen = createState(a)
    function View() {
      const { subscribe, get } = chosen.get()
      return <p>{useSyncExternalStore(subscribe, get)}</p>
    }
    const app = await t.render(View)
    await t.act(() => a.set(2))
    expect(t.text()).toBe('2')
    await t.act(() => chosen.set(b))
    await t.act(() => b.set(11))
    expect([t.text(), a.listeners.size, b.listeners.size]).toEqual(['11', 0, 1])
    await app.unmount()
    expect(b.listeners.size).toBe(0)
  })

  it('renders only when the snapshot has changed', async (t) => {
    const store = storeOf({ a: 1, b: 1 })
    const View = () => (
      t.log.push('render'),
      useSyncExternalStore(store.subscribe, () => store.get().a)
    )
    await t.render(View)
    t.takeLog()
    await t.act(() => store.set({ a: 1, b: 2 }))
    expect(t.takeLog()).toEqual([])
  })

  it('sees a change that comes between the render and the subscription', async (t) => {
    const store = storeOf('old')
    const Writer = () => useLayoutEffect(() => store.set('new'), [])
    const View = () => (
      <p>
        {useSyncExternalStore(store.subscribe, store.get)}
        <Writer />
      </p>
    )
    await t.render(View)
    expect(t.text()).toBe('new')
  })

  it.hydrating(
    "uses the server's snapshot on a server and to hydrate, and at no other time",
    async (t) => {
      const [store, isShown] = [storeOf('browser'), createState(false)]
      const useSide = () => useSyncExternalStore(store.subscribe, store.get, () => 'server')
      const Side = () => <p>{useSide()}</p>
      const Late = () => void t.log.push(useSide())
      await t.render(() => (
        <div>
          <Side />
          {isShown.get() && <Late />}
        </div>
      ))
      expect([...t.takeLog(), t.text()]).toEqual(['server', 'browser'])
      await t.act(() => isShown.set(true))
      expect(new Set(t.log)).toEqual(new Set(['browser']))
    },
    { beforeHydration: (t) => t.log.push(t.text()) },
  )

  it('sends the error of a snapshot to a boundary, and names a snapshot that is never the same', async (t) => {
    const store = storeOf({ name: 'a' })
    const Name = () => useSyncExternalStore(store.subscribe, () => store.get().name)
    const Fresh = () => useSyncExternalStore(store.subscribe, () => [])
    const isFresh = createState(false)
    await t.render(() => (
      <p>
        <ErrorBoundary fallback={(error) => error.name}>
          <Name />
        </ErrorBoundary>
        <ErrorBoundary fallback={(error) => error.message}>
          {isFresh.get() && <Fresh />}
        </ErrorBoundary>
      </p>
    ))
    await t.act(() => (store.set(null), isFresh.set(true)))
    expect(t.text()).toMatch(/^TypeError.*a new value on each call/)
  })
})
