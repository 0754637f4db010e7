/** @jsxImportSource vdtree-logic */
import {
  createContext,
  createState,
  useContext,
  useEffect,
  useRef,
  useState,
  withState,
} from 'vdtree'
import { idle, run, usePubSub } from 'vdtree-logic'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'

let log
beforeEach(() => void (log = []))

const pause = () => new Promise((resolve) => setTimeout(resolve))
const Note = ({ text }) => (log.push(text), text)
const Read = ({ state }) => (log.push('read'), state.get())
const Effect = ({ name }) => useEffect(() => (log.push(`+${name}`), () => log.push(`-${name}`)), [])

/** What is logged because of `work`. */
async function after(work) {
  log = []
  work()
  await pause()
  return log
}

describe('state', () => {
  test('a change runs that element again, and its parent only if the result has changed', async () => {
    const n = createState(0)
    const Parity = () => (log.push('child'), n.get() % 2)
    const Parent = async ({ children }) => log.push(`parent ${await children()}`) && 'same'
    const Top = () => (
      log.push('top'),
      (
        <Parent>
          <Parity />
        </Parent>
      )
    )
    await run(<Top />)
    expect(await after(() => n.set(2))).toEqual(['child'])
    expect(await after(() => n.set(3))).toEqual(['child', 'parent 1'])
  })

  test('an element whose props are the same is not run again', async () => {
    const n = createState(0)
    const Pass = ({ children }) => (log.push('pass'), children())
    const Parent = () => [
      <Note text={n.get()} />,
      <Pass>
        <Note text="charge" exports="receipt" />
      </Pass>,
      <Note $receipt="text" />,
    ]
    await run(<Parent />)
    expect(await after(() => n.set(1))).toEqual([1])
  })

  test('an element follows the export that it has read, and not a later one of that name', async () => {
    const [first, second] = [createState('a'), createState('x')]
    await run([
      <Note>
        <Read state={first} exports="v" />
      </Note>,
      <Note $v="text" />,
      <Read state={second} exports="v" />,
    ])
    expect(await after(() => second.set('y'))).toEqual(['read'])
    expect((await after(() => first.set('b'))).filter(Boolean)).toEqual(['read', 'b'])
  })

  test('the run gives its result once the state has settled', async () => {
    function Climb() {
      const [n, setN] = useState(0)
      useEffect(() => void (n < 3 && setN(n + 1)))
      return n
    }
    expect(
      await run(
        <>
          <Climb />
          {withState(1, (n) => n.get())}
        </>,
      ),
    ).toEqual([3, 1])
  })

  test('an endless chain is an error that names the element', async () => {
    function Restless() {
      const [n, setN] = useState(0)
      useEffect(() => setN(n + 1))
    }
    await expect(run(<Restless />)).rejects.toThrow('each asked for another in <Restless>')
  })

  test('a generator and an async function can use hooks before they first wait', async () => {
    const n = createState(0)
    function* Steps() {
      const runs = ++useRef(0).current
      yield <Note text={`${runs}:${n.get()}`} />
    }
    const Later = async () => log.push(`${++useRef(0).current}:${n.get()}${await '!'}`)
    await run([<Steps />, <Later />])
    expect((await after(() => n.set(5))).sort()).toEqual(['2:5', '2:5!'])
  })

  test('keys keep instances apart, and one that leaves cleans up', async () => {
    const names = createState(['a', 'b'])
    await run(() => names.get().map((name) => <Effect key={name} name={name} />))
    expect(log).toEqual(['+a', '+b'])
    expect(await after(() => names.set(['c', 'b']))).toEqual(['-a', '+c'])
  })

  test('context reaches descendants, also through a parent that calls them, and they follow it', async () => {
    const Locale = createContext('none')
    const locale = createState('nb')
    const Show = () => log.push(useContext(Locale))
    const Call = ({ children }) => void children()
    const Provide = ({ children }) => (
      <Locale.Provider value={locale.get()}>{children}</Locale.Provider>
    )
    await run([
      <Provide>
        <Call>
          <Show />
        </Call>
        <Note text="once" />
        <Locale.Consumer>{(value) => void log.push(`(${value})`)}</Locale.Consumer>
      </Provide>,
      <Show />,
    ])
    expect(log).toEqual(['nb', 'once', '(nb)', 'none'])
    expect(await after(() => locale.set('sv'))).toEqual(['sv', '(sv)'])
  })

  test('the error of a later run, or of an effect, goes to the nearest handler', async () => {
    const broken = createState('')
    const fail = (where) => {
      if (broken.get() === where) throw new Error(where)
    }
    const Fragile = () => (fail('run'), useEffect(() => fail('effect')))
    const Guard = () => {}
    await run(
      <Guard onError={({ error }) => log.push(error.message)}>
        <Fragile />
      </Guard>,
    )
    expect(await after(() => broken.set('effect'))).toEqual(['effect'])
    broken.set('')
    await run(
      <Guard onError={({ error }) => log.push(`second ${error.message}`)}>
        <Fragile />
      </Guard>,
    )
    expect(await after(() => broken.set('run'))).toContain('second run')
  })

  test('after the promise has settled, an error that nobody handles stops the run and is thrown at the page', async () => {
    const broken = createState(false)
    const Fragile = () => broken.get() && Promise.reject(new Error('late'))
    await run([<Effect name="a" />, <Fragile />])
    const microtask = vi.spyOn(globalThis, 'queueMicrotask').mockImplementation(
      (task) =>
        void Promise.resolve()
          .then(task)
          .catch(({ message }) => log.push(message)),
    )
    onTestFinished(() => microtask.mockRestore())
    expect((await after(() => broken.set(true))).sort()).toEqual(['-a', 'late'])
  })
})

describe('usePubSub', () => {
  function On({ topic, children }) {
    usePubSub().subscribe(topic, children)
  }
  const Send = ({ topic, payload }) => usePubSub().publish(topic, payload)

  test('messages reach the subscribers of that run alone, and may run their children', async () => {
    const listener = <On topic="t">{(text) => <Note text={text} />}</On>
    await run(listener)
    await run([
      listener,
      <Send topic="t" payload="a" />,
      <Send topic="other" />,
      <Send topic="t" payload="b" />,
    ])
    expect(log).toEqual(['a', 'b'])
  })

  test("a subscription ends when its element runs again or leaves; an effect's lasts", async () => {
    const n = createState(0)
    let publish
    function Listen() {
      const bus = usePubSub()
      const at = n.get()
      bus.subscribe('t', () => log.push(`run ${at}`))
      useEffect(() => void bus.subscribe('t', () => log.push('effect')), [])
      bus.subscribe('t', () => log.push('never'))()
    }
    await run(() => ((publish = usePubSub().publish), n.get() < 2 && <Listen />))
    await after(() => n.set(1))
    expect(await after(() => publish('t'))).toEqual(['effect', 'run 1'])
    await after(() => n.set(2))
    expect(await after(() => publish('t'))).toEqual([])
  })

  test("a listener's error is the subscriber's", async () => {
    const failing = () => Promise.reject(new Error('boom'))
    await run([
      <On topic="t" onError={({ error }) => !!log.push(error.message)}>
        {failing}
      </On>,
      <Send topic="t" />,
      pause,
    ])
    expect(log).toEqual(['boom'])
  })
})

describe('idle and abort', () => {
  test('idle waits for an idle callback, or else for a later task', async () => {
    setTimeout(() => log.push('timer'))
    await run([idle, <Note text="after" />])
    expect(log).toEqual(['timer', 'after'])
    vi.stubGlobal('requestIdleCallback', (callback) => (log.push('idle'), callback()))
    onTestFinished(() => vi.unstubAllGlobals())
    await idle()
    expect(log.at(-1)).toBe('idle')
  })

  test('an abort rejects the run, runs every cleanup, and lets nothing else start', async () => {
    const controller = new AbortController()
    let resolve
    const promise = new Promise((done) => (resolve = done))
    function* Waiting() {
      try {
        yield <Effect name="b" />
        yield promise
        log.push('never')
      } finally {
        log.push('finally')
      }
    }
    const running = run([<Effect name="a" />, <Waiting />, <Note text="never" />], controller)
    await pause()
    const stopped = expect(running).rejects.toBe('enough')
    expect(await after(() => (controller.abort('enough'), resolve()))).toEqual([
      '-a',
      '-b',
      'finally',
    ])
    await stopped
  })

  test('an abort stops a parent that always tries again', async () => {
    const controller = new AbortController()
    async function Stubborn({ children }) {
      while (log.push('try') < 100) await children().catch(() => {})
    }
    const running = run(<Stubborn>{() => controller.abort()}</Stubborn>, controller)
    await expect(running).rejects.toThrow('aborted')
    await pause()
    expect(log).toEqual(['try'])
  })

  test('a state change can remove a child that never ends, which then does not hold back the result', async () => {
    const isOn = createState(true)
    function* Poll() {
      try {
        for (;;) yield pause()
      } finally {
        log.push('stopped')
      }
    }
    const Parent = () =>
      isOn.get() ? (
        <Note text="outer">
          <Poll />
        </Note>
      ) : (
        'off'
      )
    const running = run([<Parent />, <Note text="after" />])
    await pause()
    isOn.set(false)
    expect([await running, log]).toEqual([
      ['off', 'after'],
      ['outer', 'stopped', 'after'],
    ])
  })

  test('a slow child is not started twice when its parent runs again meanwhile', async () => {
    const n = createState(0)
    let finish
    const Slow = () => (log.push('slow'), new Promise((resolve) => (finish = resolve)))
    const Parent = () => [<Note text={n.get()} exports="n" />, <Slow />, <Note $n="text" />]
    const running = run(<Parent />)
    await pause()
    n.set(1)
    await expect.poll(() => log).toEqual([0, 'slow', 1])
    finish('done')
    expect([await running, log]).toEqual([
      [1, 'done', 1],
      [0, 'slow', 1, 1],
    ])
  })

  test("an effect's error ends a run in which something else never ends", async () => {
    const broken = createState(false)
    const Fragile = () => (broken.get(), useEffect(() => void (broken.get() && null.boom)))
    const running = run([<Fragile />, () => new Promise(() => {})])
    await pause()
    broken.set(true)
    await expect(running).rejects.toThrow('boom')
  })

  test('an element that has failed is tried again when its own state changes, and not for its sibling', async () => {
    const [n, isBroken] = [createState(0), createState(true)]
    const Fragile = () => (log.push('try'), isBroken.get() ? null.boom : 'fine')
    const onError = <Note text={true} />
    await run(() => [<Fragile onError={onError} />, <Note text={n.get()} />])
    expect(await after(() => n.set(1))).toEqual([1])
    expect(await after(() => isBroken.set(false))).toEqual(['try'])
  })

  test('effects and state live on after the result, until an abort', async () => {
    const [controller, n] = [new AbortController(), createState(0)]
    await run([<Effect name="a" />, <Read state={n} />], controller)
    expect(await after(() => (controller.abort(), n.set(1)))).toEqual(['-a'])
    await expect(run(<Note text="never" />, controller)).rejects.toThrow('aborted')
    expect(log).toEqual(['-a'])
  })

  test('a run that fails cleans up', async () => {
    await expect(run([<Effect name="a" />, () => Promise.reject('no')])).rejects.toBe('no')
    expect(log).toEqual(['+a', '-a'])
  })
})
