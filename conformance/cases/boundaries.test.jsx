import {
  createContext,
  createState,
  ErrorBoundary,
  lazy,
  Portal,
  Suspense,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  withState,
} from 'vdtree'
import { expect } from 'vitest'
import { contract, deferred, settle } from '../harness.js'

const Counter = withState(0, (n) => (
  <button onclick={() => n.update((n) => n + 1)}>{n.get()}</button>
))

function Throw({ error = new Error('boom') }) {
  throw error
}

const message = (error) => <em>{error.message}</em>

contract('Portal', (it) => {
  it.static('it leaves nothing in place, and a server renders nothing for it', async (t) => {
    await t.render(
      <p>
        a
        <Portal>
          <b id="away" />
        </Portal>
        b
      </p>,
    )
    expect([t.html(), document.querySelector('#away')?.parentNode]).toEqual([
      '<p>ab</p>',
      t.target.mount ? document.body : undefined,
    ])
  })

  it("its children update, keep their state, leave with it, and leave the target's own alone", async (t) => {
    const to = document.body.appendChild(document.createElement('div'))
    to.append('own')
    const view = (extra) => (
      <div>
        <Portal to={to}>
          {extra}
          <Counter />
        </Portal>
      </div>
    )
    const app = await t.render(view(null))
    await t.act(() => to.querySelector('button').click())
    await app.update(view('!'))
    expect(to.textContent).toBe('own!1')
    await app.update(null)
    expect(to.innerHTML).toBe('own')
    to.remove()
  })

  it('events bubble through the DOM, not through the tree', async (t) => {
    await t.render(
      <div onclick={() => t.log.push('tree')}>
        <Portal>
          <p onclick={() => t.log.push('portal')}>
            <b id="away" />
          </p>
        </Portal>
      </div>,
    )
    document.querySelector('#away').click()
    expect(t.log).toEqual(['portal'])
  })

  it('a portal out of SVG holds HTML', async (t) => {
    await t.render(
      <svg>
        <Portal>
          <a id="away" />
        </Portal>
      </svg>,
    )
    expect(document.querySelector('#away')).toBeInstanceOf(HTMLAnchorElement)
  })

  it('a new target takes the children, in its own namespace', async (t) => {
    const [a, b] = [
      document.createElement('div'),
      document.createElementNS('http://www.w3.org/2000/svg', 'svg'),
    ]
    const app = await t.render(
      <Portal to={a}>
        <a />
      </Portal>,
    )
    await app.update(
      <Portal to={b}>
        <a />
      </Portal>,
    )
    expect([a.innerHTML, b.firstElementChild.namespaceURI]).toEqual(['', b.namespaceURI])
  })
})

contract('ErrorBoundary', (it) => {
  it.static(
    'it replaces all its children when one throws, and none of their effects run',
    async (t) => {
      const Sibling = () => (useLayoutEffect(() => void t.log.push('effect')), (<b />))
      await t.render(
        <p>
          a
          <ErrorBoundary fallback={message}>
            <Sibling />
            <span>
              <Throw />
            </span>
          </ErrorBoundary>
          z
        </p>,
      )
      expect([t.html(), t.log]).toEqual(['<p>a<em>boom</em>z</p>', []])
    },
    { changesOnMount: true },
  )

  it.static(
    'it catches a bad child, and a fallback may be a node',
    async (t) => {
      await t.render(
        <ErrorBoundary fallback={<em>sorry</em>}>
          <p>{{}}</p>
        </ErrorBoundary>,
      )
      expect(t.html()).toBe('<em>sorry</em>')
    },
    { changesOnMount: true },
  )

  it.static(
    "a fallback's error goes to the next boundary up",
    async (t) => {
      await t.render(
        <ErrorBoundary fallback={message}>
          <ErrorBoundary fallback={() => <Throw error={new Error('second')} />}>
            <Throw />
          </ErrorBoundary>
        </ErrorBoundary>,
      )
      expect(t.text()).toBe('second')
    },
    { changesOnMount: true },
  )

  it('it catches an error of an update, cleans up, and reset mounts afresh', async (t) => {
    const broken = createState(false)
    const Fragile = () => (
      useEffect(() => () => t.log.push('cleanup'), []),
      broken.get() && <Throw />
    )
    await t.render([
      <Counter />,
      <ErrorBoundary fallback={(error, reset) => <a onclick={reset}>{error.message}</a>}>
        <p>
          <Counter />
          <Fragile />
        </p>
      </ErrorBoundary>,
    ])
    await t.click('button')
    await t.click('p button')
    await t.act(() => broken.set(true))
    expect([t.text(), t.log]).toEqual(['1boom', ['cleanup']])
    broken.set(false)
    await t.click('a')
    expect(t.text()).toBe('10')
  })

  for (const [name, useSomeEffect] of Object.entries({ useEffect, useLayoutEffect })) {
    it(
      `it catches an error of ${name}, and of its cleanup`,
      async (t) => {
        const Bad = () => (useSomeEffect(() => Throw({}), []), (<b />))
        const BadCleanup = () => (useSomeEffect(() => () => Throw({}), []), (<b />))
        await t.render(
          <ErrorBoundary fallback={message}>
            <Bad />
          </ErrorBoundary>,
        )
        await expect.poll(() => t.html()).toBe('<em>boom</em>')
        const app = await t.render(
          <ErrorBoundary fallback={message}>
            <BadCleanup />
          </ErrorBoundary>,
        )
        await app.update(<ErrorBoundary fallback={message} />)
        await expect.poll(() => t.html()).toBe('<em>boom</em>')
      },
      { changesOnMount: true },
    )

    it(`an uncaught error of ${name} reaches the host as it was thrown`, async (t) => {
      const error = new Error('mine')
      const { stack } = error
      const Bad = ({ now }) => (useSomeEffect(() => void (now && Throw({ error }))), null)
      const app = await t.render(<Bad />)
      await app.update(<Bad now />).catch((thrown) => t.errors.push(thrown))
      await expect.poll(() => t.errors.length).toBe(1)
      expect([t.errors.pop() === error, error.stack]).toEqual([true, stack])
    })
  }

  it.static('an uncaught error of a render reaches the host as it was thrown', async (t) => {
    const error = new Error('mine')
    const { stack } = error
    await expect(
      t.render(
        <p>
          <Throw error={error} />
        </p>,
      ),
    ).rejects.toBe(error)
    expect(error.stack).toBe(stack)
  })

  it('it catches what is thrown inside a portal, even undefined', async (t) => {
    const Odd = () => {
      throw undefined
    }
    const app = await t.render(<ErrorBoundary fallback="caught" />)
    await app.update(
      <ErrorBoundary fallback="caught">
        <Portal>
          <Odd />
        </Portal>
      </ErrorBoundary>,
    )
    expect(t.text()).toBe('caught')
  })
})

contract('Async components', (it) => {
  /** An async component whose runs the case finishes by hand. */
  function controlled() {
    const runs = {}
    const calls = []
    const run = (id) => (runs[id] ??= deferred())
    async function Async({ id }, children) {
      calls.push(id)
      return (
        <b>
          {await run(id).promise}
          {children}
        </b>
      )
    }
    const finish = async (id, value = id) => (run(id).resolve(value), settle())
    return {
      Async,
      calls,
      finish,
      fail: async (id) => (run(id).reject(new Error(`${id} failed`)), settle()),
    }
  }

  it(
    'Suspense shows its fallback until all its async children have a result',
    async (t) => {
      const { Async, finish } = controlled()
      await t.render(
        <p>
          (
          <Suspense fallback={<i>wait</i>}>
            text
            <u />
            <Async id="a" />
            <Async id="b" />
          </Suspense>
          )
        </p>,
      )
      expect(t.html()).toBe('<p>(<i>wait</i>)</p>')
      await finish('a')
      expect(t.html()).toBe('<p>(<i>wait</i>)</p>')
      await finish('b')
      expect(t.html()).toBe('<p>(text<u></u><b>a</b><b>b</b>)</p>')
    },
    { changesOnMount: true },
  )

  it('a result that holds another async component keeps the same fallback, and starts it at once', async (t) => {
    const { Async, calls, finish } = controlled()
    const app = await t.render(null)
    await app.update(
      <Suspense fallback={<Counter />}>
        <Async id="a">
          <Async id="inner" />
        </Async>
        <Async id="b" />
      </Suspense>,
    )
    await t.click('button')
    calls.length = 0
    await finish('a')
    expect([t.text(), [...new Set(calls)]]).toEqual(['1', ['inner']])
    await finish('b')
    expect(t.text()).toBe('1')
    await finish('inner')
    expect(t.text()).toBe('ainnerb')
  })

  it('the nearest Suspense takes it', async (t) => {
    const { Async, finish } = controlled()
    await t.render(
      <Suspense fallback="outer">
        a
        <Suspense fallback="inner">
          <Async id="x" />
        </Suspense>
      </Suspense>,
    )
    expect(t.text()).toBe('ainner')
    await finish('x')
    expect(t.text()).toBe('ax')
  })

  it('the effects of hidden content wait until it is on show', async (t) => {
    const { Async, finish } = controlled()
    const Sibling = () => {
      const ref = useRef()
      useLayoutEffect(
        () => (t.log.push(ref.current.offsetWidth > 0), () => t.log.push('cleanup')),
        [],
      )
      return <u ref={ref}>x</u>
    }
    await t.render(
      <Suspense fallback="wait">
        <Sibling />
        <Async id="a" />
        <Sibling />
      </Suspense>,
    )
    expect(t.log).toEqual([])
    await finish('a')
    expect(t.log).toEqual([true, true])
  })

  it('content that suspends again keeps its state', async (t) => {
    const { Async, finish } = controlled()
    const view = (more) => (
      <Suspense fallback="wait">
        <Counter />
        {more && <Async id="a" />}
      </Suspense>
    )
    const app = await t.render(view(false))
    await t.click('button')
    await app.update(view(true))
    expect(t.text()).toBe('wait')
    await app.update(view(false))
    expect(t.text()).toBe('1')
    await app.update(view(true))
    await finish('a')
    expect(t.text()).toBe('1a')
  })

  it('hidden content that drops its async child by itself comes back', async (t) => {
    const { Async } = controlled()
    const wanted = createState(true)
    const Maybe = () => (wanted.get() ? <Async id="never" /> : 'none')
    await t.render(
      <Suspense fallback="wait">
        <Maybe />
      </Suspense>,
    )
    await t.act(() => wanted.set(false))
    expect(t.text()).toBe('none')
  })

  it('it runs again only for new props, keeps its old content meanwhile, and drops a late result', async (t) => {
    const { Async, calls, finish } = controlled()
    const view = (id) => (
      <Suspense fallback="wait">
        <Async id={id} />
      </Suspense>
    )
    const app = await t.render(view('a'))
    await finish('a')
    calls.length = 0
    for (const id of ['a', 'slow', 'fast']) await app.update(view(id))
    expect([t.text(), calls]).toEqual(['a', ['slow', 'fast']])
    await finish('fast')
    await finish('slow')
    expect(t.text()).toBe('fast')
  })

  it('with no Suspense it shows nothing at first; after unmount its result or error is dropped', async (t) => {
    const { Async, finish, fail } = controlled()
    const app = await t.render(null)
    await app.update(['(', <Async id="a" />, <Async id="b" />, <Async id="c" />, ')'])
    expect(t.text()).toBe('()')
    await finish('a')
    expect(t.text()).toBe('(a)')
    await app.unmount()
    await finish('b')
    await fail('c')
    expect(t.html()).toBe('')
  })

  it('it can read context and state before its first await, and its result is live', async (t) => {
    const Name = createContext('')
    const mark = createState('?')
    async function Greet() {
      const text = useContext(Name) + mark.get()
      await null
      return [text, <Counter />]
    }
    await t.render(
      <Name.Provider value="Ada">
        <Suspense>
          <Greet />
        </Suspense>
      </Name.Provider>,
    )
    await t.click('button')
    await t.act(() => mark.set('!'))
    expect(t.text()).toBe('Ada!1')
  })

  it('a rejection goes to the nearest ErrorBoundary, or to the host', async (t) => {
    const { Async, fail } = controlled()
    await t.render(
      <ErrorBoundary fallback={message}>
        <Suspense fallback="wait">
          <Async id="a" />
          <Async id="never" />
        </Suspense>
      </ErrorBoundary>,
    )
    await fail('a')
    expect(t.html()).toBe('<em>a failed</em>')
    await t.render(
      <Suspense>
        <Async id="b" />
      </Suspense>,
    )
    await fail('b')
    expect(t.errors.splice(0).map((error) => error.message)).toEqual(['b failed'])
  })

  it('lazy loads once, passes props, keeps state, and is then ready at once', async (t) => {
    const module = deferred()
    let loads = 0
    const Lazy = lazy(() => (loads++, module.promise))
    const view = (label, twice) => (
      <Suspense fallback="wait">
        <Lazy label={label} />
        {twice && <Lazy label="2nd" />}
      </Suspense>
    )
    const app = await t.render(view('a'))
    expect(t.text()).toBe('wait')
    await t.act(() => module.resolve({ default: ({ label }) => [label, <Counter />] }))
    await t.click('button')
    await app.update(view('b', true))
    expect([t.text(), loads]).toEqual(['b12nd0', 1])
  })

  it('a lazy component whose load failed tries again after a reset', async (t) => {
    let online = false
    const Lazy = lazy(async () => (online ? { default: () => 'loaded' } : Throw({})))
    await t.render(
      <ErrorBoundary fallback={(_, reset) => <a onclick={reset} />}>
        <Suspense>
          <Lazy />
        </Suspense>
      </ErrorBoundary>,
    )
    online = true
    await t.click('a')
    expect(t.text()).toBe('loaded')
  })
})
