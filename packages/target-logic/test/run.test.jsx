/** @jsxImportSource vdtree-logic */
import { Fragment, h, lazy, Portal } from 'vdtree'
import { Parallel, run } from 'vdtree-logic'
import { toHtmlString } from 'vdtree-ssr'
import { beforeEach, describe, expect, test } from 'vitest'

let log
beforeEach(() => void (log = []))

const pause = () => new Promise((resolve) => setTimeout(resolve))
const Value = ({ of }) => of
const Note = ({ text }) => (log.push(text), text)
const Slow = async ({ text }) => (
  log.push(`${text} starts`),
  await pause(),
  log.push(`${text} ends`),
  text
)
const Props = (props) => ({ ...props })
function Throw({ message = 'boom' }) {
  throw new Error(message)
}

describe('order and results', () => {
  test('elements run from the outside in and from top to bottom, and the root gives the result', async () => {
    const result = await run(
      <Note text="a">
        <Slow text="b">
          <Note text="c" />
        </Slow>
        <Note text="d" />
      </Note>,
    )
    expect([result, log]).toEqual(['a', ['a', 'b starts', 'b ends', 'c', 'd']])
  })

  test('an element may return another, also after waiting, and data stays as it is', async () => {
    const data = [1, [2], () => {}]
    const Later = async () => (await pause(), (<Value of={data} />))
    expect(await run(<Value of={<Later />} />)).toBe(data)
    expect(await run(<Value of={[<Value of={1} />, 2]} />)).toEqual([1, 2])
  })

  test.each([
    [
      'a generator',
      function* () {
        return <Value of={(yield <Slow text="a" />) + (yield Promise.resolve('b')) + (yield 'c')} />
      },
    ],
    [
      'an async generator',
      async function* () {
        return (yield <Slow text="a" />) + (await 'b') + (yield 'c')
      },
    ],
  ])('%s gets the result of what it yields', async (_, Steps) => {
    expect(await run(<Steps />)).toBe('abc')
  })

  test('a generator can catch the error of what it yields', async () => {
    function* Careful() {
      try {
        yield <Throw />
      } catch (error) {
        return error.message
      }
    }
    expect(await run(<Careful />)).toBe('boom')
  })

  test("a fragment gives its children's results as an array, in which a false condition keeps its place", async () => {
    expect(
      await run(
        <>
          <Value of={1} />
          {false}
          {[2, 3].map((n) => (
            <Value key={n} of={n} />
          ))}
          text
        </>,
      ),
    ).toEqual([1, undefined, 2, 3, 'text'])
    expect([
      await run(
        <>
          <Value of={1} />
        </>,
      ),
      await run(<></>),
    ]).toEqual([[1], []])
  })

  test('Parallel starts its children together, and keeps their order', async () => {
    expect(
      await run(
        <Parallel>
          <Slow text="a" />
          <Note text="b" />
        </Parallel>,
      ),
    ).toEqual(['a', 'b'])
    expect(log).toEqual(['a starts', 'b', 'a ends'])
  })

  test('when one child of Parallel fails, the others go no further', async () => {
    const tree = (
      <Parallel onError={() => true}>
        <Slow text="a">
          <Note text="never" />
        </Slow>
        <Throw />
      </Parallel>
    )
    await run([tree, <Slow text="b" />, <Slow text="c" />])
    expect(log).not.toContain('never')
  })

  test('a lower-case tag is one of the words', async () => {
    const words = { greet: ({ name }) => `Hi ${name}` }
    expect(await run(<greet name="Ada" />, { words })).toBe('Hi Ada')
    await expect(
      run(
        <Note>
          <constructor />
        </Note>,
        { words },
      ),
    ).rejects.toThrow(
      'the word "constructor" is undefined, not a function in <Note> > <constructor>. The words given to run() are: greet.',
    )
  })

  test("core's h and lazy work, and what belongs in a page or in a run says so", async () => {
    expect(
      await run(
        h(
          Fragment,
          null,
          h(
            lazy(async () => Value),
            { of: 1 },
          ),
        ),
      ),
    ).toEqual([1])
    await expect(run(<Portal />)).rejects.toThrow('"portal" belongs in a page')
    expect(() => toHtmlString(<Parallel />)).toThrow('works only in a tree that is given to run()')
  })

  test('10,000 siblings and 900 levels work, and endless nesting is an error', async () => {
    const Down = ({ n }) => (n ? <Down n={n - 1} /> : 'bottom')
    expect(await run(<Down n={900} />)).toBe('bottom')
    expect(
      await run(
        <>
          {Array.from({ length: 10_000 }, (_, n) => (
            <Value key={n} of={n} />
          ))}
        </>,
      ),
    ).toHaveLength(10_000)
    await expect(run(<Down n={Infinity} />)).rejects.toThrow(/more than 1000 components.*<Down>/)
  })
})

describe('children', () => {
  test("a function child is called with its parent's result, and may return an element", async () => {
    await run(
      <Value of="a">
        {(text) => <Note text={`${text}!`} />}
        {(text) => log.push(text)}
      </Value>,
    )
    expect(log).toEqual(['a!', 'a'])
  })

  test('a parent that takes its children decides whether they run', async () => {
    const If = ({ is, children }) => is && children
    expect(
      await run([
        <If is={false}>
          <Note text="no" />
        </If>,
        <If is>
          <Note text="yes" />
        </If>,
      ]),
    ).toEqual([false, 'yes'])
    expect(log).toEqual(['yes'])
  })

  test('it may call them as often as it likes, and gets one result as itself', async () => {
    const Twice = async ({ children }) => [await children(1), await children(2)]
    expect(await run(<Twice>{(n) => n * 10}</Twice>)).toEqual([10, 20])
    expect(
      await run(
        <Twice>
          {(n) => n}
          <Value of="x" />
        </Twice>,
      ),
    ).toEqual([
      [1, 'x'],
      [2, 'x'],
    ])
    expect(await run(<Twice />)).toEqual([undefined, undefined])
  })

  test('it may take them late, as a second argument, or hand them on', async () => {
    const Late = async (props) => (await pause(), props.children('late'))
    const Second = (_, children) => children('second')
    const Passing = (props) => <Second {...props} />
    expect(
      await run(
        [Late, Second, Passing].map((Parent) => (
          <Parent>{(word) => (log.push(word), word)}</Parent>
        )),
      ),
    ).toEqual(['late', 'second', 'second'])
    expect(log).toHaveLength(3)
  })

  test('a call that is not awaited is still waited for, and its error is not lost', async () => {
    const Careless = ({ children }) => void children()
    await run([
      <Careless>
        <Slow text="a" />
      </Careless>,
      <Note text="b" />,
    ])
    expect(log).toEqual(['a starts', 'a ends', 'b'])
    await expect(
      run(
        <Careless>
          <Throw />
        </Careless>,
      ),
    ).rejects.toThrow('boom')
  })

  test('it can catch their error, and try again', async () => {
    const Retry = ({ children }) => children(1).catch(() => children(2))
    expect(await run(<Retry>{(n) => (n === 1 ? <Throw /> : 'done')}</Retry>)).toBe('done')
  })
})

describe('exports', () => {
  test('descendants see an export, as it is, renamed or mapped', async () => {
    const Show = ({ box, crate, next }) => void log.push(box ?? crate ?? next)
    await run(
      <Value of={{ n: 1 }} exports="box">
        <Show $box />
        <Show $box="crate" />
        <Show $box={({ n }) => ({ next: n + 1 })} />
      </Value>,
    )
    expect(log).toEqual([{ n: 1 }, { n: 1 }, 2])
  })

  test("a function exports several names, and the run's scope gives the first ones", async () => {
    const tree = [<Value of={2} exports={(n) => ({ a: n, b: n * 2 })} />, <Props $a $b $c own />]
    expect((await run(tree, { scope: { c: undefined } }))[1]).toStrictEqual({
      a: 2,
      b: 4,
      c: undefined,
      own: true,
    })
  })

  test('the nearest ancestor whose scope lists the name catches it; the others pass it up to the root', async () => {
    const tree = (scope, after) => [
      <Note scope={scope}>
        <Note>
          <Value of="A" exports="a" />
          <Value of="B" exports="b" />
        </Note>
        <Note $a="text" />
      </Note>,
      after,
    ]
    expect((await run(tree('a, c', <Value $b="of" />)))[1]).toBe('B')
    expect(log.at(-1)).toBe('A')
    await expect(run(tree('a, c', <Value $a="of" />))).rejects.toThrow('nothing has exported "a"')
    await expect(run(tree('*', <Value $b="of" />))).rejects.toThrow('nothing has exported "b"')
  })

  test('a fragment catches everything, and Parallel nothing', async () => {
    const exporter = <Value of={1} exports="a" />
    expect((await run([<Parallel>{exporter}</Parallel>, <Value $a="of" />]))[1]).toBe(1)
    await expect(run([<>{exporter}</>, <Value $a="of" />])).rejects.toThrow('nothing has exported')
  })

  test('an unknown name is an error that names the element that asked', async () => {
    await expect(
      run(
        <Note>
          <Value $user />
        </Note>,
      ),
    ).rejects.toThrow(
      'nothing has exported "user", which is asked for as $user in <Note> > <Value>.',
    )
  })

  test('a wrong exports, scope, $name or onError says what it takes', async () => {
    for (const [tree, message] of [
      [
        <Value of={1} exports={(n) => n} />,
        'exports is a name, or a function that returns an object, and not 1',
      ],
      [<Value scope={['a']} />, 'scope is a list of names'],
      [<Value $a={1} />, '$a takes another name or a function'],
      [<Throw onError="x" />, 'onError takes an element or a function'],
    ])
      await expect(run(tree)).rejects.toThrow(message)
  })
})

describe('errors', () => {
  const Handler = ({ error, goOn }) => (log.push(error.message), goOn)
  const tree = (handler) => [
    <Note text="parent">
      <Note text="inner" onError={handler}>
        <Throw />
        <Note text="never" />
      </Note>
      <Note text="sibling" />
    </Note>,
    <Note text="uncle" />,
  ]

  test('if the handler returns true, the next sibling runs', async () => {
    await run(tree(<Handler goOn />))
    expect(log).toEqual(['parent', 'inner', 'boom', 'sibling', 'uncle'])
  })

  test('otherwise the rest of that branch is skipped', async () => {
    await run(tree(<Handler goOn="yes" />))
    expect(log).toEqual(['parent', 'inner', 'boom', 'uncle'])
  })

  test("a generator's branch ends at the yield", async () => {
    function* Steps() {
      try {
        yield <Throw onError={<Handler />} />
        log.push('never')
      } finally {
        log.push('finally')
      }
    }
    await run([<Steps />, <Note text="next" />])
    expect(log).toEqual(['boom', 'finally', 'next'])
  })

  test('if it throws, the error goes up', async () => {
    await run(
      <Note text="top" onError={<Handler />}>
        {tree(<Throw message="worse" />)}
      </Note>,
    )
    expect(log).toEqual(['top', 'parent', 'inner', 'worse'])
  })

  test('an error that nobody handles rejects the run, as it was thrown', async () => {
    const error = new Error('mine')
    await expect(run([<Value of={Promise.reject(error)} />, <Note text="never" />])).rejects.toBe(
      error,
    )
    expect(log).toEqual([])
  })
})
