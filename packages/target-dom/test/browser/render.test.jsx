import fc from 'fast-check'
import { createElement } from 'react'
import { createState, Suspense, useEffect, useId, useLayoutEffect, useRef, withState } from 'vdtree'
import { flushSync, hydrate, renderToDom, toDomElement, toDomElements } from 'vdtree-dom'
import { Island, toHtmlStream, toHtmlString, toHtmlStringAsync } from 'vdtree-ssr'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

const Counter = withState(0, (n) => (
  <button onclick={() => n.update((n) => n + 1)}>{n.get()}</button>
))
const tick = () => new Promise((resolve) => setTimeout(resolve))
let page, box, warn

beforeEach(() => {
  page = document.body.appendChild(document.createElement('div'))
  box = page.appendChild(document.createElement('main'))
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})

afterEach(() => {
  expect(warn).not.toHaveBeenCalled()
  warn.mockRestore()
  page.remove()
})

function takeWarnings() {
  const messages = warn.mock.calls.map(([message]) => message)
  warn.mockClear()
  return messages
}

describe('renderToDom', () => {
  test.each([
    [undefined, '<main>ownab</main>', '<main>own</main>'],
    ['prepend', '<main>abown</main>', '<main>own</main>'],
    ['replace', '<main>ab</main>', '<main></main>'],
    ['before', 'ab<main>own</main>', '<main>own</main>'],
    ['after', '<main>own</main>ab', '<main>own</main>'],
  ])('position %s keeps its place through an empty tree', (position, shown, after) => {
    box.append('own')
    const root = renderToDom(<p />, box, { position })
    root.update(null)
    root.update(['a', 'b'])
    expect(page.innerHTML).toBe(shown)
    root.unmount()
    expect(page.innerHTML).toBe(after)
  })

  test('newProps merges, from an object or from the previous props, and keeps the state', () => {
    const root = renderToDom(<Show a={1} b={2} />, box)
    function Show({ a, b }) {
      return [a, b, Counter]
    }
    box.querySelector('button').click()
    root.newProps({ a: 3 })
    root.newProps(({ a, b }) => ({ b: a + b }))
    expect(box.textContent).toBe('351')
  })

  test('the page is up to date when a handler returns, after flushSync, and not before', () => {
    const text = createState('a')
    renderToDom(() => [text.get(), Counter], box)
    box.querySelector('button').click()
    text.set('b')
    expect(box.textContent).toBe('a1')
    flushSync()
    expect(box.textContent).toBe('b1')
  })

  test('mistakes say what to do, and leave the container as it was', () => {
    box.append('own')
    expect(() => renderToDom('a', null)).toThrow(/container must be an element, not null.*selector/)
    expect(() => renderToDom('a', box, { position: 'inside' })).toThrow(
      'position is append, prepend',
    )
    expect(() => renderToDom(['a', createElement('p')], box, { position: 'replace' })).toThrow(
      'the JSX pragma is missing',
    )
    expect([...box.childNodes].map(({ data }) => data)).toEqual(['own'])
  })

  test('after a failed update the old content stays, and the next update works', () => {
    const Fragile = ({ text }) => text.toUpperCase()
    const root = renderToDom(<Fragile text="a" />, box)
    expect(() => root.newProps({ text: null })).toThrow(TypeError)
    expect(box.textContent).toBe('A')
    root.newProps({ text: 'b' })
    expect(box.textContent).toBe('B')
  })

  test('a tree can update and unmount its own root', () => {
    const root = renderToDom(<button onclick={() => root.update(<Leaving />)} />, box)
    const cleanup = vi.fn()
    const Leaving = () => useLayoutEffect(() => (root.unmount(), cleanup))
    box.firstChild.click()
    expect([box.childNodes.length, cleanup.mock.calls.length]).toEqual([0, 1])
  })

  test("it uses the container's own document, and works in a shadow root", () => {
    const frame = box.appendChild(document.createElement('iframe')).contentWindow
    for (const container of [
      frame.document.body,
      page.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }),
    ]) {
      renderToDom(Counter, container)
      container.firstChild.click()
      expect(container.textContent).toBe('1')
    }
    expect(frame.document.body.firstChild).toBeInstanceOf(frame.HTMLButtonElement)
  })

  test('a DOM node is a child, and can move within the tree', () => {
    const node = document.createElement('canvas')
    const root = renderToDom([<p />, <div>{node}</div>], box)
    root.update([<p>{node}</p>, <div />])
    expect(box.innerHTML).toBe('<p><canvas></canvas></p><div></div>')
  })

  test('nodes that other code put into an element survive when its list empties', () => {
    const root = renderToDom(<ul>{[<li key="a" />]}</ul>, box)
    box.firstChild.append('theirs')
    root.update(<ul>{[]}</ul>)
    expect(box.innerHTML).toBe('<ul>theirs</ul>')
  })

  test('any reordering takes the fewest moves', () => {
    const list = (ids) => (
      <ul>
        {ids.map((id) => (
          <li key={id}>{id}</li>
        ))}
      </ul>
    )
    const ids = fc.shuffledSubarray([...Array(12).keys()])
    fc.assert(
      fc.property(ids, ids, (from, to) => {
        const root = renderToDom(list(from), box)
        const before = new Set(box.querySelectorAll('li'))
        const observer = new MutationObserver(() => {})
        observer.observe(box.firstChild, { childList: true })
        root.update(list(to))
        const moves = observer
          .takeRecords()
          .flatMap(({ addedNodes }) => [...addedNodes])
          .filter((node) => before.has(node))
        const kept = to.filter((id) => from.includes(id)).map((id) => from.indexOf(id))
        const runs = []
        for (const at of kept)
          runs.push(1 + Math.max(0, ...runs.filter((_, earlier) => kept[earlier] < at)))
        expect([
          [...box.querySelectorAll('li')].map((item) => +item.textContent),
          moves.length,
        ]).toEqual([to, kept.length - Math.max(0, ...runs)])
        root.unmount()
      }),
      { seed: 2026, numRuns: 500 },
    )
  })

  test('a write to one of 10,000 stateful siblings renders one component', () => {
    let renders = 0
    const Cell = withState(0, (n) => (renders++, (<i onclick={() => n.set(1)}>{n.get()}</i>)))
    box.hidden = true
    renderToDom(
      Array.from({ length: 10_000 }, () => <Cell />),
      box,
    )
    box.children[5000].click()
    expect([renders, box.children[5000].textContent]).toEqual([10_001, '1'])
  })

  test('without moveBefore, a moved field keeps its focus and caret', () => {
    const list = (ids) => (
      <p>
        {[...ids].map((id) => (
          <input key={id} name={id} value="text" />
        ))}
      </p>
    )
    const root = renderToDom(list('abc'), box)
    box.firstChild.moveBefore = undefined
    const input = box.querySelector('input')
    input.focus()
    input.setSelectionRange(2, 2)
    root.update(list('bca'))
    expect([box.firstChild.lastChild, document.activeElement, input.selectionStart]).toEqual([
      input,
      input,
      2,
    ])
  })

  test('no style value adds a declaration, as Chromium reads the server HTML', () => {
    const piece = fc.constantFrom(
      ';',
      'top:1px',
      '"',
      "'",
      '(',
      ')',
      '[',
      ']',
      '{',
      '}',
      '\\',
      '/*',
      '*/',
      'url(',
      'url( ',
      '\n',
      ' ',
      'a',
      '\u00a0',
    )
    const value = fc.array(piece, { maxLength: 7 }).map((pieces) => pieces.join(''))
    fc.assert(
      fc.property(value, value, (a, b) => {
        box.innerHTML = toHtmlString(<p style={{ '--a': a, '--b': b, left: 2 }} />)
        expect([...box.firstChild.style].filter((name) => !/^--[ab]$/.test(name))).toEqual(['left'])
      }),
      { seed: 2026, numRuns: 20_000 },
    )
    takeWarnings()
  })
})

test('a layout effect that mounts a root and writes state leaves each render its effects', () => {
  const seen = []
  const Inner = () => (useLayoutEffect(() => void seen.push('inner'), []), null)
  const Outer = withState(0, (state) => {
    const n = state.get()
    useEffect(() => void seen.push(n), [n])
    useLayoutEffect(() => {
      const root = renderToDom(<Inner />, page)
      state.set(1)
      return () => root.unmount()
    }, [])
    return n
  })
  const root = renderToDom(<Outer />, box)
  flushSync()
  expect(seen).toEqual(['inner', 0, 1])
  root.unmount()
})

describe('toDomElement and toDomElements', () => {
  test('the nodes keep updating wherever they are put', () => {
    const items = createState(['a'])
    const element = toDomElement(() => (items.get().length > 1 ? <ol /> : <ul />))
    const [first, second] = toDomElements(() => [
      Counter,
      items.get().map((item) => <i key={item}>{item}</i>),
    ])
    box.append(element, first)
    page.append(second)
    first.click()
    flushSync(() => items.set(['b', 'a', 'c']))
    expect(page.innerHTML).toBe('<main><ol></ol><button>1</button></main><i>b</i><i>a</i><i>c</i>')
  })

  test('effects wait until the node has been put in the document', async () => {
    let connected
    const View = () => {
      const ref = useRef()
      useLayoutEffect(() => void (connected = ref.current.isConnected))
      return <p ref={ref} />
    }
    box.append(toDomElement(<View />))
    await Promise.resolve()
    expect(connected).toBe(true)
  })

  test('toDomElement points to toDomElements for anything but one element', () => {
    expect(() => toDomElement([<p />, <p />])).toThrow('for 2 nodes use toDomElements()')
  })
})

describe('hydrate', () => {
  const Card = ({ children }) => <section>{children}</section>

  test.each([
    ['text', <p>server</p>, <p>client</p>, 'expected "client" but the server sent "server"'],
    [
      'an attribute',
      <p id="a" lang="en" />,
      <p id="b" />,
      'expected <p id="b"> but the server sent "a"',
    ],
    ['a style', <p style={{ top: 1 }} />, <p style={{ left: 1 }} />, 'expected <p style='],
    ['another element', [<b />, <p />], [<i />, <p />], 'expected <i> but the server sent <b>'],
    ['a missing element', <p />, [<b />, <p />], 'expected <b> but the server sent <p>'],
    ['an extra element', [<p />, <b />], <p />, 'expected nothing but the server sent <b>'],
  ])(
    'a mismatch in %s is repaired in place and reported with the path',
    (_, server, client, message) => {
      const App = ({ children }) => <Card>{children}</Card>
      box.innerHTML = toHtmlString(<App>{server}</App>)
      const kept = box.querySelector('p')
      hydrate(<App>{client}</App>, box)
      const fresh = document.createElement('main')
      renderToDom(<App>{client}</App>, fresh)
      expect([box.innerHTML, box.querySelector('p')]).toEqual([fresh.innerHTML, kept])
      const [warning] = takeWarnings()
      expect(warning).toContain(message)
      expect(warning).toContain('in <App> > <Card>')
    },
  )

  test('an Island of a larger page has the ids that hydrate gives', () => {
    const Field = () => <input id={useId()} />
    const Page = () => [
      <Field />,
      <section>
        <Island idPrefix="app">
          <Field />
          <Field />
        </Island>
      </section>,
    ]
    const html = (box.innerHTML = toHtmlString(<Page />))
    hydrate([<Field />, <Field />], box.querySelector('section'), { idPrefix: 'app' })
    expect([box.innerHTML, new Set(html.match(/id="[^"]+/g)).size]).toEqual([html, 3])
  })

  test('whitespace around the tree is no mismatch, an iframe is not touched, and the handle works', () => {
    const View = ({ text }) => (
      <p>
        <iframe src="about:blank" />
        {text}
      </p>
    )
    box.innerHTML = `\n  ${toHtmlString(<View text="a" />)}\n`
    const observer = new MutationObserver(() => {})
    observer.observe(box.querySelector('iframe'), { attributes: true })
    hydrate(<View text="a" />, box).newProps({ text: 'b' })
    expect([box.textContent, observer.takeRecords()]).toEqual(['b', []])
  })

  for (const [name, render] of Object.entries({
    awaited: toHtmlStringAsync,
    streamed: (tree) => new Response(toHtmlStream(tree)).text(),
  })) {
    test(`${name} content stays on screen while its async component runs again, and then comes to life`, async () => {
      const browser = Promise.withResolvers()
      const effect = vi.fn()
      const Sibling = () => (useEffect(effect, []), Counter)
      const Profile = async ({ data }) => (
        <h1>
          {await data}
          {Counter}
        </h1>
      )
      const App = ({ data, title }) => (
        <div title={title}>
          a
          <Suspense fallback="wait">
            <Sibling />b<Profile data={data} />c
          </Suspense>
        </div>
      )
      box.append(
        document
          .createRange()
          .createContextualFragment(await render(<App data={tick().then(() => 'Ada')} />)),
      )
      const heading = box.querySelector('h1')
      const root = hydrate(<App data={browser.promise} />, box)
      root.newProps({ title: 'updated' })
      box.querySelector('button').click()
      await tick()
      expect([box.textContent, effect.mock.calls.length]).toEqual(['a1bAda0c', 1])
      browser.resolve('Ada')
      await tick()
      heading.querySelector('button').click()
      expect([box.innerHTML, box.querySelector('h1')]).toEqual([
        '<div title="updated">a<button>1</button>b<h1>Ada<button>1</button></h1>c</div>',
        heading,
      ])
    })
  }

  test('a boundary that is hydrated before the stream has sent it is rendered once, by the browser', async () => {
    const [server, browser] = [Promise.withResolvers(), Promise.withResolvers()]
    const Data = ({ promise }) => promise
    const view = ({ promise }) => (
      <Suspense fallback={<i>wait</i>}>
        <Data promise={promise} />
      </Suspense>
    )
    const reader = toHtmlStream(view(server)).pipeThrough(new TextDecoderStream()).getReader()
    const receive = async () =>
      box.append(document.createRange().createContextualFragment((await reader.read()).value))
    await receive()
    const fallback = box.querySelector('i')
    hydrate(view(browser), box)
    server.resolve('server')
    await receive()
    expect([box.innerHTML, box.querySelector('i')]).toEqual(['<i>wait</i>', fallback])
    browser.resolve('browser')
    await tick()
    expect(box.innerHTML).toBe('browser')
  })
})

test("another framework's component is refused by name", () => {
  const VueIcon = { setup() {} }
  expect(() => renderToDom(<VueIcon />, document.createElement('div'))).toThrow(
    'a component of React or Vue can be shown only by its own target',
  )
})

test('with no parent, an element is in the namespace that xmlns names, or else in the one that has it', () => {
  const trees = [
    <circle />,
    <mfrac />,
    <a />,
    <a xmlns="http://www.w3.org/2000/svg" />,
    <mark />,
    <my-own />,
    <g>
      <a />
    </g>,
  ]
  const spaces = trees
    .map((tree) => toDomElement(tree))
    .map((element) => (element.firstChild ?? element).namespaceURI.split('/').at(-1))
  expect(spaces).toEqual(['svg', 'MathML', 'xhtml', 'svg', 'xhtml', 'xhtml', 'svg'])
})
