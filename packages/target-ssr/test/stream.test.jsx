import { JSDOM } from 'jsdom'
import { createContext, ErrorBoundary, Suspense, useContext, useId, withState } from 'vdtree'
import { toHtmlStream, toHtmlString, toHtmlStringAsync } from 'vdtree-ssr'
import { describe, expect, test } from 'vitest'

const tick = () => new Promise((resolve) => setTimeout(resolve))
const withoutMarks = (html) => html.replace(/<!--.*?-->/g, '')
const textOf = (stream) => new Response(stream).text()

function deferred() {
  const result = {}
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }))
  result.promise.catch(() => {})
  return result
}

const Await = ({ value }) => value.promise
const Later = async (_, children) => (await tick(), children)

function Throw() {
  throw new Error('boom')
}

/** The body once a browser has parsed the HTML and run its scripts. */
function shown(html) {
  return withoutMarks(
    new JSDOM(`<body>${html}`, { runScripts: 'dangerously' }).window.document.body.innerHTML,
  )
}

function reader(stream) {
  const source = stream.pipeThrough(new TextDecoderStream()).getReader()
  const state = {
    html: '',
    next: async () => (state.html += (await source.read()).value),
    rest: async () => {
      for (let read; !(read = await source.read()).done;) state.html += read.value
      return state.html
    },
  }
  return state
}

describe('toHtmlStringAsync', () => {
  test('a synchronous tree gives what toHtmlString gives', async () => {
    const Id = () => <p id={useId()} />
    const tree = (
      <ErrorBoundary>
        <Suspense>
          <pre>{['', '\nx']}</pre>
          <Id />
          <ErrorBoundary fallback={<Id />}>
            <Id />
            <Throw />
          </ErrorBoundary>
        </Suspense>
      </ErrorBoundary>
    )
    expect([await toHtmlStringAsync(tree), await textOf(toHtmlStream(tree))]).toEqual([
      toHtmlString(tree),
      toHtmlString(tree),
    ])
  })

  test('siblings run in parallel, and come out in order', async () => {
    const [first, second] = [deferred(), deferred()]
    // The first finishes only after the second has started.
    const Second = () => (
      second.resolve('b'),
      tick().then(() => first.resolve('a')),
      second.promise
    )
    expect(
      withoutMarks(
        await toHtmlStringAsync(
          <p>
            <Await value={first} />
            <Suspense fallback="no">
              <i>
                <Second />
              </i>
            </Suspense>
          </p>,
        ),
      ),
    ).toBe('<p>a<i>b</i></p>')
  })

  test('async text in title, style and option comes out whole, escaped and with no marks', async () => {
    const tree = [
      <title>
        <Later>a&b</Later>
      </title>,
      <style>
        {'</'}
        <Later>{'style>'}</Later>
      </style>,
      <select value="x">
        <option>
          <Later>x</Later>
        </option>
      </select>,
    ]
    const html = await toHtmlStringAsync(tree)
    expect(html).toContain('<title>a&amp;b</title><style><\\/style></style>')
    expect(withoutMarks(html)).toContain('<option selected>x</option>')
  })

  test('an error goes to the nearest boundary, or rejects', async () => {
    const failing = (
      <p>
        lost
        <Later>
          <Throw />
        </Later>
      </p>
    )
    expect(
      await toHtmlStringAsync([
        'a',
        <ErrorBoundary fallback={(error) => error.message}>{failing}</ErrorBoundary>,
        'z',
      ]),
    ).toBe('aboomz')
    await expect(toHtmlStringAsync(failing)).rejects.toThrow('boom')
  })

  test('1,000 interleaved renders each see only their own context, state and ids', async () => {
    const User = createContext()
    const Leaf = withState({ seen: [] }, (state) => {
      const user = useContext(User)
      if (!state.get().seen.length) state.mutate((draft) => draft.seen.push(user))
      return <i id={useId()}>{state.get().seen}</i>
    })
    const Slow = async ({ n }, children) => {
      for (let turn = 0; turn < n % 7; turn++) await (turn % 2 ? tick() : null)
      return children
    }
    const page = (n) => (
      <User.Provider value={n}>
        <Slow n={n}>
          <Leaf />
          <Suspense>
            <Slow n={n * 3}>
              <Leaf />
            </Slow>
          </Suspense>
        </Slow>
      </User.Provider>
    )
    const pages = await Promise.all(
      Array.from({ length: 1000 }, (_, n) =>
        n % 2 ? toHtmlStringAsync(page(n)) : textOf(toHtmlStream(page(n))),
      ),
    )
    const leaves = (html) => html.match(/<i .*?<\/i>/g)
    const [a, b] = leaves(pages[0])
    expect(a).not.toBe(b)
    expect(pages.map(leaves)).toEqual(
      pages.map((_, n) => [a, b].map((leaf) => leaf.replace('>0<', `>${n}<`))),
    )
  })
})

describe('toHtmlStream', () => {
  test('the shell goes first, and each boundary follows as it resolves', async () => {
    const [slow, fast] = [deferred(), deferred()]
    const stream = reader(
      toHtmlStream(
        <p>
          <Suspense fallback="1?">
            <Await value={slow} />
          </Suspense>
          <Suspense fallback="2?">
            <Await value={fast} />
          </Suspense>
          end
        </p>,
      ),
    )
    expect(shown(await stream.next())).toBe('<p>1?2?end</p>')
    fast.resolve(<b>2</b>)
    expect(shown(await stream.next())).toBe('<p>1?<b>2</b>end</p>')
    slow.resolve('1')
    expect(shown(await stream.rest())).toBe('<p>1<b>2</b>end</p>')
  })

  test('boundaries nest, in content and in fallbacks, in tables and in SVG', async () => {
    const late = (child, fallback) => (
      <Suspense fallback={fallback}>
        <Later>{child}</Later>
      </Suspense>
    )
    const html = await textOf(
      toHtmlStream([
        late(['a', late('b')], late(late('never'))),
        <table>
          <tbody>
            {late(
              <tr>
                <td>c</td>
              </tr>,
            )}
          </tbody>
        </table>,
        <svg>{late(<linearGradient />)}</svg>,
      ]),
    )
    expect(shown(html)).toBe(
      'ab<table><tbody><tr><td>c</td></tr></tbody></table><svg><linearGradient></linearGradient></svg>',
    )
  })

  test('boundaries go inside the body, and their scripts carry the nonce', async () => {
    const html = await textOf(
      toHtmlStream(
        <html>
          <body>
            <Suspense>
              <Later>x</Later>
            </Suspense>
          </body>
        </html>,
        { nonce: 'n"1' },
      ),
    )
    expect(html).toMatch(/<script nonce="n&quot;1">[^]*<\/script><\/body><\/html>$/)
    expect(html.match(/<\/body>/g)).toHaveLength(1)
  })

  test('a late error replaces an ErrorBoundary that has gone out already', async () => {
    const value = deferred()
    const stream = reader(
      toHtmlStream([
        'a',
        <ErrorBoundary fallback={(error) => <em>{error.message}</em>}>
          <b />
          <Suspense fallback="wait">
            <Await value={value} />
          </Suspense>
          <Suspense>
            <Await value={deferred()} />
          </Suspense>
        </ErrorBoundary>,
        'z',
      ]),
    )
    expect(shown(await stream.next())).toBe('a<b></b>waitz')
    value.reject(new Error('late'))
    expect(shown(await stream.rest())).toBe('a<em>late</em>z')
  })

  test('an ErrorBoundary inside a Suspense catches, and so does one around a failing fallback', async () => {
    const failing = (
      <Later>
        <Throw />
      </Later>
    )
    expect(
      shown(
        await textOf(
          toHtmlStream(
            <Suspense fallback="wait">
              <ErrorBoundary fallback="inner">{failing}</ErrorBoundary>
            </Suspense>,
          ),
        ),
      ),
    ).toBe('inner')
    expect(
      shown(
        await textOf(
          toHtmlStream(
            <ErrorBoundary fallback="outer">
              <ErrorBoundary fallback={<Throw />}>
                <Suspense>{failing}</Suspense>
              </ErrorBoundary>
            </ErrorBoundary>,
          ),
        ),
      ),
    ).toBe('outer')
  })

  test('an error that nothing catches fails the stream', async () => {
    await expect(textOf(toHtmlStream(<Throw />))).rejects.toThrow('boom')
    await expect(
      textOf(
        toHtmlStream([
          'shell',
          <Suspense>
            <Later>
              <Throw />
            </Later>
          </Suspense>,
        ]),
      ),
    ).rejects.toThrow('boom')
  })

  for (const how of ['cancel', 'abort']) {
    test(`${how} stops the work, and a later rejection stays quiet`, async () => {
      const [value, other, controller] = [deferred(), deferred(), new AbortController()]
      let renders = 0
      const Counted = () => renders++
      const source = toHtmlStream(
        [
          'shell',
          <Suspense>
            <Await value={value} />
            <Await value={other} />
          </Suspense>,
        ],
        { signal: controller.signal },
      ).getReader()
      await source.read()
      if (how === 'cancel') await source.cancel()
      else controller.abort(new Error('gone'))
      value.resolve(<Counted />)
      other.reject(new Error('late'))
      await tick()
      expect(renders).toBe(0)
      if (how === 'abort') await expect(source.read()).rejects.toThrow('gone')
    })
  }

  test('a signal that has been aborted renders nothing', async () => {
    const signal = AbortSignal.abort(new Error('gone'))
    await expect(textOf(toHtmlStream(<Throw />, { signal }))).rejects.toThrow('gone')
    await expect(toHtmlStringAsync(<Throw />, { signal })).rejects.toThrow('gone')
  })

  const wrappers = {
    'the shell': (rows) => rows,
    'an ErrorBoundary': (rows) => <ErrorBoundary>{rows}</ErrorBoundary>,
    'a late Suspense': (rows) => (
      <Suspense>
        <Later>{rows}</Later>
      </Suspense>
    ),
  }
  for (const [where, wrap] of Object.entries(wrappers)) {
    test(`a slow reader keeps memory bounded on a 100 MB page in ${where}`, async () => {
      const ROW = 1000
      let made = 0
      function* Rows() {
        while (made < 100_000) yield <p>{`${made++}`.padEnd(ROW - 7, '.')}</p>
      }
      const heap = () => (gc(), process.memoryUsage().heapUsed)
      const start = heap()
      let [bytes, reads, ahead, growth] = [0, 0, 0, 0]
      for await (const chunk of toHtmlStream(<main>{wrap(<Rows />)}</main>)) {
        bytes += chunk.length
        if (reads++ % 500) continue
        await tick()
        ahead = Math.max(ahead, made * ROW - bytes)
        growth = Math.max(growth, heap() - start)
      }
      expect(bytes).toBeGreaterThan(100e6)
      expect(ahead).toBeLessThan(1.2e6)
      expect(growth).toBeLessThan(12e6)
    })
  }
})

test('the server waits for a promise that is thrown inside a Suspense', async () => {
  let value
  function Reader() {
    if (!value) throw Promise.resolve().then(() => (value = 'read'))
    return <p>{value}</p>
  }
  expect(
    await toHtmlStringAsync(
      <Suspense fallback="wait">
        <Reader />
      </Suspense>,
    ),
  ).toBe('<p>read</p>')
})
