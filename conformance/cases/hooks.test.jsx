import {
  Component,
  createContext,
  createState,
  memo,
  Portal,
  useCallback,
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
  useState,
  withState,
} from 'vdtree'
import { expect } from 'vitest'
import { contract, settle } from '../harness.js'

contract('Hooks', (it) => {
  it('an effect runs before the next edit of a field, and so writes back no older value', async (t) => {
    function Editor() {
      const [text, setText] = useState('')
      const input = useRef()
      useEffect(() => void (input.current.value !== text && (input.current.value = text)), [text])
      return <input ref={input} oninput={(event) => setText(event.currentTarget.value)} />
    }
    await t.render(<Editor />)
    const input = t.$('input')
    const fire = (type) =>
      input.dispatchEvent(new InputEvent(type, { bubbles: true, composed: true }))
    // With no task between the keys, as when the user types faster than timers fire.
    for (const letter of 'quick') {
      fire('beforeinput')
      input.value += letter
      fire('input')
      for (let turn = 0; turn < 9; turn++) await null
    }
    await t.act(() => {})
    expect(input.value).toBe('quick')
  })

  it('useState and useReducer keep state, batch, and give the same setter each time', async (t) => {
    const setters = new Set()
    const View = () => {
      const [n, setN] = useState(() => 1)
      const [list, add] = useReducer(
        (list, item) => [...list, item],
        'a',
        (first) => [first],
      )
      useEffect(() => void setters.add(setN).add(add))
      t.log.push('render')
      return (
        <button onclick={() => (setN(n + 1), setN((latest) => latest * 10), add('b'))}>
          {n}
          {list}
        </button>
      )
    }
    await t.render(<View />)
    t.takeLog()
    await t.click('button')
    expect([t.text(), t.log, setters.size]).toEqual(['20ab', ['render'], 2])
  })

  it('a reducer sees the newest props', async (t) => {
    const View = ({ step }) => {
      const [n, bump] = useReducer((n) => n + step, 0)
      return <button onclick={bump}>{n}</button>
    }
    const app = await t.render(<View step={1} />)
    await app.update(<View step={5} />)
    await t.click('button')
    expect(t.text()).toBe('5')
  })

  it('useMemo, useCallback and useRef last until a dependency changes, also in a withState view', async (t) => {
    const View = withState(0, (_, { a }) => {
      const values = [useMemo(() => ({ a }), [a]), useCallback(() => a, [a]), useRef(a)]
      useEffect(() => void t.log.push(values))
      return null
    })
    const app = await t.render(View, { a: 1, b: 1 })
    await app.update(View, { a: 1, b: 2 })
    await app.update(View, { a: 2, b: 2 })
    const [first, second, third] = t.log
    expect(first.map((value, index) => [value === second[index], value === third[index]])).toEqual([
      [true, false],
      [true, false],
      [true, true],
    ])
    expect([third[0].a, third[1](), third[2].current]).toEqual([2, 2, 1])
  })

  function logging(t) {
    return function Logged({ name, n }, children) {
      const ref = useRef()
      const effect = (kind) => () => {
        t.log.push(`${kind} ${name}${n}${ref.current.isConnected ? '' : ' detached'}`)
        return () => t.log.push(`undo ${kind} ${name}${n}`)
      }
      useEffect(effect('effect'), [n])
      useLayoutEffect(effect('layout'), [n])
      return <div ref={ref}>{children}</div>
    }
  }

  it('the effects of components that render on their own run in the order of the tree, however deep each is', async (t) => {
    const n = createState(0)
    function Noted({ name, children }) {
      useLayoutEffect(() => void t.log.push(name), [n.get()])
      return children
    }
    const Around = ({ children }) => <div>{children}</div>
    const deep = (name) => (
      <Around>
        <Around>
          <Noted name={name} />
        </Around>
      </Around>
    )
    await t.render(
      <main>
        <Noted name="b">{deep('a')}</Noted>
        <Noted name="c" />
        {deep('d')}
        <Noted name="e" />
      </main>,
    )
    expect(t.takeLog().join('')).toBe('abcde')
    for (const value of [1, 2]) {
      await t.act(() => n.set(value))
      expect(t.takeLog().join('')).toBe('abcde')
    }
  })

  it('effects run children first, layout effects before the others, and each cleanup once', async (t) => {
    const Logged = logging(t)
    const view = (n) => (
      <Logged name="p" n={n}>
        <Logged name="a" n={n} />
        <Logged name="b" n={0} />
      </Logged>
    )
    const app = await t.render(view(0))
    expect(t.takeLog()).toEqual([
      'layout a0',
      'layout b0',
      'layout p0',
      'effect a0',
      'effect b0',
      'effect p0',
    ])
    await app.update(view(1))
    expect(t.takeLog()).toEqual([
      'undo layout a0',
      'undo layout p0',
      'layout a1',
      'layout p1',
      'undo effect a0',
      'undo effect p0',
      'effect a1',
      'effect p1',
    ])
    await app.update(null)
    expect(t.takeLog()).toEqual([
      'undo layout p1',
      'undo layout a1',
      'undo layout b0',
      'undo effect p1',
      'undo effect a1',
      'undo effect b0',
    ])
    await app.unmount()
    expect(t.log).toEqual([])
  })

  it('unmounting the root runs each cleanup once', async (t) => {
    const Logged = logging(t)
    const app = await t.render(<Logged name="a" n={0} />)
    t.takeLog()
    await app.unmount()
    expect(t.log).toEqual(['undo layout a0', 'undo effect a0'])
  })

  it('a child that renders on its own behind memo still has its effects first', async (t) => {
    const n = createState(0)
    const useLog = (name) => useLayoutEffect(() => void t.log.push(name), [n.get()])
    const Child = memo(() => (useLog('child'), null))
    await t.render(() => (useLog('parent'), (<Child />)))
    t.takeLog()
    await t.act(() => n.set(1))
    expect(t.log).toEqual(['child', 'parent'])
  })

  it("a removed component's layout cleanup still finds its nodes in the document", async (t) => {
    const View = () => {
      const ref = useRef()
      useLayoutEffect(() => () => t.log.push(ref.current.isConnected), [])
      return <p ref={ref} />
    }
    const app = await t.render(
      <div>
        <View />
      </div>,
    )
    await app.update(<div />)
    expect(t.log).toEqual([true])
  })

  it('what a layout effect writes is on the page before the browser can paint', async (t) => {
    const View = () => {
      const [width, setWidth] = useState(0)
      useLayoutEffect(() => {
        setWidth(5)
        queueMicrotask(() => queueMicrotask(() => t.log.push(t.text())))
      }, [])
      return width
    }
    await t.render(<View />)
    expect(t.log).toEqual(['5'])
  })

  it.static('effects run only in a browser', async (t) => {
    await t.render(
      () => (
        useEffect(() => void t.log.push('effect')),
        useLayoutEffect(() => void t.log.push('layout')),
        null
      ),
    )
    expect(t.log).toEqual(t.target.mount ? ['layout', 'effect'] : [])
  })

  for (const [name, useSomeEffect] of Object.entries({ useLayoutEffect, useEffect })) {
    const Climb = ({ to }) => {
      const [n, setN] = useState(0)
      useSomeEffect(() => void (n < to && setN(n + 1)))
      return n
    }

    it(`a chain of 90 renders through ${name} ends well`, async (t) => {
      await t.render(<Climb to={90} />)
      await expect.poll(() => t.text()).toBe('90')
    })

    it(`an endless chain through ${name} is an error that names the component`, async (t) => {
      const app = await t.render(<Climb to={0} />)
      await app.update(<Climb to={Infinity} />).catch((error) => t.errors.push(error))
      await expect.poll(() => t.errors.length).toBe(1)
      expect(t.errors.pop().message).toContain(
        '100 renders in a row each asked for another in <Climb>',
      )
    })
  }

  it.static('ids differ between calls, components and roots', async (t) => {
    const Field = () => <p id={useId()} title={useId()} />
    const ids = []
    for (let root = 0; root < 2; root++) {
      await t.render([
        <Field />,
        <div>
          <Field />
        </div>,
      ])
      ids.push(...t.$$('p').flatMap(({ id, title }) => [id, title]))
    }
    expect(new Set(ids).size).toBe(8)
  })

  it('an id stays the same, and a later sibling gets another', async (t) => {
    const Field = () => <p id={useId()} />
    const app = await t.render([null, <Field />])
    const { id } = t.$('p')
    await app.update([<Field />, <Field />])
    expect(t.$$('p').map((p) => p.id === id)).toEqual([false, true])
  })

  it('a hook outside a render is an error', async (t) => {
    const onclick = () => {
      try {
        useState(0)
      } catch (error) {
        t.log.push(error.message)
      }
    }
    await t.render(<button onclick={onclick} />)
    await t.click('button')
    expect(t.log).toEqual([expect.stringContaining('a hook was called outside a render')])
  })

  for (const [change, second] of Object.entries({
    other: () => useRef(),
    fewer: () => {},
    more: () => (useState(), useState()),
  })) {
    it(`calling ${change} hooks than before is an error`, async (t) => {
      const Fickle = ({ later }) => void (later ? second() : useState())
      const app = await t.render(<Fickle />)
      await expect(app.update(<Fickle later />)).rejects.toThrow(
        'hooks were called in a different order than before in <Fickle>',
      )
    })
  }

  it('memo skips a render for equal props, and so does an identical node', async (t) => {
    const Plain = ({ name, n }) => (t.log.push(name), n)
    const Shallow = memo(Plain)
    const Parity = memo(Plain, (a, b) => a.n % 2 === b.n % 2)
    const constant = (
      <p>
        <Plain name="constant" n="c" />
      </p>
    )
    const view = (n) => [
      <Plain name="plain" n={n} />,
      <Shallow name="shallow" n={n} />,
      <Parity name="parity" n={n} />,
      constant,
    ]
    const app = await t.render(view(0))
    t.takeLog()
    await app.update(view(0))
    expect(t.takeLog()).toEqual(['plain'])
    await app.update(view(2))
    expect([t.takeLog(), t.text()]).toEqual([['plain', 'shallow'], '220c'])
  })

  it('state gets through memo', async (t) => {
    const View = memo(withState(0, (n) => <button onclick={() => n.set(1)}>{n.get()}</button>))
    await t.render(<View />)
    await t.click('button')
    expect(t.text()).toBe('1')
  })
})

contract('Context', (it) => {
  const Theme = createContext('plain')
  const Show = () => `[${useContext(Theme)}]`

  it.static('the nearest Provider wins, and the default stands in for none', async (t) => {
    await t.render([
      <Show />,
      <Theme.Provider value="a">
        <Show />
        <Theme.Provider value={undefined}>
          <Show />
        </Theme.Provider>
        <Theme.Consumer>{(theme) => theme}</Theme.Consumer>
      </Theme.Provider>,
      <Show />,
    ])
    expect(t.text()).toBe('[plain][a][undefined]a[plain]')
  })

  it('a change passes through memo and unchanged nodes, and renders only those who read it', async (t) => {
    const Other = createContext(0)
    const Reader = () => (t.log.push('reader'), useContext(Theme))
    const OtherReader = () => (t.log.push('other'), useContext(Other))
    const Wall = memo(
      () => (
        t.log.push('wall'),
        (
          <p>
            <Other.Provider value={1}>
              <Reader />
              <OtherReader />
            </Other.Provider>
          </p>
        )
      ),
    )
    const inner = (
      <div>
        <Wall />
      </div>
    )
    const app = await t.render(<Theme.Provider value="a">{inner}</Theme.Provider>)
    t.takeLog()
    await app.update(<Theme.Provider value="b">{inner}</Theme.Provider>)
    expect([t.text(), t.takeLog()]).toEqual(['b1', ['reader']])
    await app.update(<Theme.Provider value="b">{inner}</Theme.Provider>)
    expect(t.log).toEqual([])
  })

  it('a component that mounts later gets the current value', async (t) => {
    const shown = createState(false)
    const Later = memo(() => shown.get() && <Show />)
    const app = await t.render(
      <Theme.Provider value="a">
        <Later />
      </Theme.Provider>,
    )
    await app.update(
      <Theme.Provider value="b">
        <Later />
      </Theme.Provider>,
    )
    await t.act(() => shown.set(true))
    expect(t.text()).toBe('[b]')
  })

  it('it passes through a portal', async (t) => {
    const to = document.createElement('div')
    const portal = (
      <Portal to={to}>
        <Show />
      </Portal>
    )
    const app = await t.render(<Theme.Provider value="a">{portal}</Theme.Provider>)
    await app.update(<Theme.Provider value="b">{portal}</Theme.Provider>)
    expect(to.textContent).toBe('[b]')
  })
})

contract('Class components', (it) => {
  const Unit = createContext('')

  class Meter extends Component {
    static defaultProps = { step: 1 }
    static contextType = Unit
    state = { n: 0, label: 'n=' }

    componentDidMount() {
      this.props.log.push('mount')
    }
    componentDidUpdate(props, state) {
      this.props.log.push(`update ${props.step}>${this.props.step} ${state.n}>${this.state.n}`)
    }
    componentWillUnmount() {
      this.props.log.push('unmount')
    }
    bump = () => {
      this.setState({ n: this.state.n + 1 })
      this.setState(
        ({ n }, { step }) => ({ n: n + step }),
        () => this.props.log.push(`done ${this.state.n}`),
      )
    }
    render() {
      return (
        <button onclick={this.bump}>
          {this.state.label}
          {this.state.n}
          {this.context}
          {this.props.children}
        </button>
      )
    }
  }

  it.static('a class renders its props, state and context', async (t) => {
    await t.render(
      <Unit.Provider value="cm">
        <Meter log={t.log}>!</Meter>
      </Unit.Provider>,
    )
    expect(t.html()).toBe('<button>n=0cm!</button>')
  })

  it('setState merges and batches, and the life-cycle methods run once each', async (t) => {
    const app = await t.render(<Meter log={t.log} />)
    await app.update(<Meter log={t.log} step={10} />)
    await t.click('button')
    expect(t.text()).toBe('n=11')
    await app.unmount()
    expect(t.log).toEqual(['mount', 'update 1>10 0>0', 'update 10>10 0>11', 'done 11', 'unmount'])
  })

  it('a ref gives the instance, and forceUpdate renders it again', async (t) => {
    class Plain extends Component {
      word = 'old'
      render = () => this.word
    }
    const ref = { current: null }
    const app = await t.render(<Plain ref={ref} />)
    ref.current.word = 'new'
    ref.current.forceUpdate()
    await settle()
    expect(t.text()).toBe('new')
    await app.unmount()
    expect(ref.current).toBe(null)
  })
})
