import {
  Component,
  createContext,
  createState,
  derive,
  Fragment,
  Suspense,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
  withState,
} from 'vdtree'
import { expect } from 'vitest'
import { contract, deferred } from '../harness.js'
import { element, use } from '../page.js'

const Count = withState(0, (n) => <button onclick={() => n.update((n) => n + 1)}>{n.get()}</button>)

contract('Positions', (it) => {
  it('other markup in the same place keeps the elements and the state that it has in common', async (t) => {
    const views = [
      () => (
        <p class="a" onclick={() => t.log.push('a')}>
          <b title="x">
            1<i />
          </b>
          <u>
            <Count />
          </u>
        </p>
      ),
      () => (
        <p id={'b' + 1} style="top: 0px">
          <b>
            2<i lang="en" />
          </b>
          <u>
            <Count />!
          </u>
          <br />
        </p>
      ),
      () => (
        <p {...{ onclick: () => t.log.push('c') }}>
          <b>
            3<i />
          </b>
          <u>
            <Count />
          </u>
        </p>
      ),
    ]
    const app = await t.render(views[0]())
    const elements = () => ['p', 'b', 'i', 'u', 'button'].map((tag) => t.$(tag))
    const [first, shown] = [elements(), []]
    for (const index of [1, 0, 2, 0, 1]) {
      await app.update(views[index]())
      await t.click('button')
      expect(elements().every((element, at) => element === first[at])).toBe(true)
      shown.push(
        [
          t.text(),
          t.$('p').className + t.$('p').id + t.$('p').style.top,
          t.$('b').title,
          t.$('i').lang,
        ].join(' '),
      )
    }
    expect(shown).toEqual(['21! b10px  en', '12 a x ', '33   ', '14 a x ', '25! b10px  en'])
    expect(t.log).toEqual(['a', 'c', 'a'])
  })

  it('two withState calls whose views differ only in fixed markup do not share state', async (t) => {
    const A = withState(0, (n) => (
      <button class="a" onclick={() => n.set(1)}>
        {n.get()}
      </button>
    ))
    const B = withState(0, (n) => (
      <button class="b" onclick={() => n.set(1)}>
        {n.get()}
      </button>
    ))
    const app = await t.render(<A />)
    await t.click('button')
    await app.update(<B />)
    expect(t.html()).toBe('<button class="b">0</button>')
  })

  it('a component can begin to follow state, and to set a ref, in a later render', async (t) => {
    const shared = createState('a')
    const ref = (element) => void t.log.push(element?.localName)
    const Late = ({ isOn }) =>
      isOn ? (
        <p ref={ref}>
          {shared.get()}
          <Count />
        </p>
      ) : (
        <p>
          off
          <Count />
        </p>
      )
    const view = (isOn) => (
      <div>
        <Late isOn={isOn} />
      </div>
    )
    const app = await t.render(view(false))
    await t.click('button')
    await app.update(view(true))
    await t.act(() => shared.set('b'))
    expect([t.text(), t.log]).toEqual(['b1', ['p']])
    await app.update(view(false))
    await t.act(() => shared.set('c'))
    expect([t.text(), t.log]).toEqual(['off1', ['p', undefined]])
  })

  it('a result of one child, and a fragment or an array that starts with it, are the same position', async (t) => {
    const results = [
      <Count />,
      <>
        <Count />
        <p />
      </>,
      [<Count />, <p />],
      <>
        <>
          <Count />
        </>
      </>,
      <Count />,
      <Fragment key="other">
        <Count />
      </Fragment>,
    ]
    const at = createState(0)
    await t.render(() => results[at.get()])
    await t.click('button')
    const shown = []
    for (let next = 1; next < results.length; next++) {
      await t.act(() => at.set(next))
      shown.push(t.text())
    }
    expect(shown).toEqual(['1', '1', '1', '1', '0'])
  })
})

contract('Scheduling', (it) => {
  it('writes that cancel out render nothing, unless one is a mutate', async (t) => {
    const n = createState(0)
    const double = derive([n], (n) => n * 2)
    const [Plain, Derived] = [n, double].map(
      (state, index) => () => (t.log.push(index), state.get()),
    )
    await t.render([<Plain />, <Derived />])
    t.takeLog()
    await t.act(() => (n.set(1), n.update((n) => n + 1), n.set(0)))
    expect(t.takeLog()).toEqual([])
    await t.act(() => (n.set(1), n.mutate(() => {}), n.set(0)))
    expect(t.takeLog()).toEqual([0])
    await t.act(() => n.set(1))
    await t.act(() => n.set(0))
    expect([t.log, t.text()]).toEqual([[0, 1, 0, 1], '00'])
  })

  it('items that register in an effect, with an inline context value, settle', async (t) => {
    const List = createContext()
    function Item() {
      const list = useContext(List)
      useEffect(() => (list.add(1), () => list.add(-1)), [list])
    }
    function Counted({ children }) {
      const [count, setCount] = useState(0)
      return (
        <List.Provider value={{ add: (n) => setCount((count) => count + n) }}>
          {count}
          {children}
        </List.Provider>
      )
    }
    await t.render(
      <Counted>
        <Item />
        <Item />
      </Counted>,
    )
    await t.act(() => {})
    expect(t.text()).toBe('2')
  })

  it('the refs and effects of replaced rows run in the order of the tree', async (t) => {
    function Row({ name }) {
      useLayoutEffect(() => void t.log.push(`layout ${name}`), [])
      useEffect(() => void t.log.push(`effect ${name}`), [])
      return <i ref={(node) => void (node && t.log.push(`ref ${name}`))} />
    }
    const view = (names) => (
      <div>
        {[...names].map((name) => (
          <p key={name}>
            <Row name={name} />
          </p>
        ))}
      </div>
    )
    const app = await t.render(view('xyz'))
    t.takeLog()
    await app.update(view('abc'))
    expect(t.log).toEqual(
      ['ref', 'layout', 'effect'].flatMap((kind) => [...'abc'].map((name) => `${kind} ${name}`)),
    )
  })

  it('a layout effect sees the value of a select whose option has only now arrived', async (t) => {
    const isLoaded = createState(false)
    function Late() {
      useLayoutEffect(() => void (isLoaded.get() && t.log.push(t.$('select').value)))
      return isLoaded.get() && <option>b</option>
    }
    await t.render(
      <select value="b">
        <option>a</option>
        <Late />
      </select>,
    )
    await t.act(() => isLoaded.set(true))
    expect(t.log).toEqual(['b'])
  })

  it('a layout cleanup does not see the branch that takes its place beside its own', async (t) => {
    function Branch({ name }) {
      useLayoutEffect(() => () => t.log.push(t.text()), [])
      return <p>{name}</p>
    }
    const view = (isFirst) => (
      <div>
        {isFirst && <Branch name="a" />}
        {!isFirst && <Branch name="b" />}
      </div>
    )
    const app = await t.render(view(true))
    await app.update(view(false))
    await app.update(view(true))
    expect(t.log).toEqual(['a', 'b'])
  })

  it("a first layout effect finds nothing of the host's after its last element", async (t) => {
    const Last = () => (
      useLayoutEffect(() => void t.log.push(t.$('b').matches(':last-child')), []),
      (<b />)
    )
    await t.renderHost(element('div', {}, use(Last)))
    expect(t.log).toEqual([true])
  })

  it("a class component's ref is not among its props", async (t) => {
    class Spreader extends Component {
      render = () => <p {...this.props} />
    }
    await t.render(<Spreader id="a" ref={(value) => void t.log.push(value instanceof Spreader)} />)
    expect([t.log, t.html()]).toEqual([[true], '<p id="a"></p>'])
  })

  it('Suspense waits for a thrown promise, and what was shown keeps its state', async (t) => {
    const [id, loads] = [createState(0), [deferred(), deferred()]]
    function Reader() {
      useLayoutEffect(() => void t.log.push(t.text()), [id.get()])
      const load = loads[id.get()]
      if (!load.value) throw load.promise.then((value) => (load.value = value))
      return [<Count />, load.value]
    }
    const app = await t.render(null)
    await app.update(
      <Suspense fallback="wait">
        <Reader />
      </Suspense>,
    )
    expect(t.text()).toBe('wait')
    await t.act(() => loads[0].resolve('a'))
    await t.click('button')
    await t.act(() => id.set(1))
    expect(t.text()).toBe('wait')
    await t.act(() => loads[1].resolve('b'))
    expect([t.text(), t.log]).toEqual(['1b', ['0a', '1b']])
  })
})
