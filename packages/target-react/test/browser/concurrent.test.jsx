import * as React from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToReadableStream } from 'react-dom/server'
import {
  createContext,
  createState,
  memo,
  Suspense,
  useContext,
  useEffect,
  useMemo,
  withState,
} from 'vdtree'
import { toReactComponent, toReactElement } from 'vdtree-react'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const e = React.createElement
const Counter = withState(0, (n) => (
  <button onclick={() => n.update((n) => n + 1)}>{n.get()}</button>
))
let box, root

beforeEach(() => {
  box = document.body.appendChild(document.createElement('div'))
  vi.spyOn(console, 'error').mockImplementation(() => {})
})

afterEach(() => {
  root.unmount()
  box.remove()
  // React says this whenever its streaming server and its client share a page, as they do only here.
  const messages = console.error.mock.calls.filter(
    ([message]) => !/^(Warning: )?Detected multiple renderers/.test(message),
  )
  vi.restoreAllMocks()
  expect(messages).toEqual([])
})

test('an interrupted transition shows nothing of itself, runs no effect and leaves no subscription', async () => {
  const log = []
  let subscriptions = 0
  const store = { subscribe: (listener) => (subscriptions++, listener(''), () => subscriptions--) }
  const Page = createContext()
  const Reader = memo(
    withState(0, (n) => (
      <button onclick={() => n.update((n) => n + 1)}>
        {useContext(Page)}
        {n.get()}
      </button>
    )),
  )
  const OnlyInB = withState(store, () => (useEffect(() => void log.push('only in b'), []), null))
  const View = toReactComponent(({ page }) => {
    const data = useMemo(() => ({ page }), [page])
    useEffect(() => (log.push(`enter ${page}`), () => log.push(`leave ${page}`)), [data])
    return (
      <Page.Provider value={page}>
        <Reader />
        {page === 'b' && <OnlyInB />}
      </Page.Provider>
    )
  })
  let attempts = 0
  function Stall({ page }) {
    if (page !== 'b') return null
    attempts++
    throw new Promise(() => {})
  }
  let setPage, setUrgent
  function App() {
    const [page, urgent] = [React.useState('a'), React.useState('')]
    ;[setPage, setUrgent] = [page[1], urgent[1]]
    return e(
      React.Suspense,
      { fallback: 'fallback' },
      urgent[0],
      e(View, { page: page[0] }),
      e(Stall, { page: page[0] }),
    )
  }
  root = createRoot(box)
  flushSync(() => root.render(e(React.StrictMode, null, e(App))))

  React.startTransition(() => setPage('b'))
  await expect.poll(() => attempts).toBeGreaterThan(0)
  box.querySelector('button').click()
  await expect.poll(() => box.textContent).toBe('a1')
  flushSync(() => setUrgent('!'))
  await Promise.resolve()
  expect([box.textContent, log, subscriptions]).toEqual(['!a1', ['enter a'], 0])

  React.startTransition(() => setPage('c'))
  await expect.poll(() => log).toEqual(['enter a', 'leave a', 'enter c'])
  expect([box.textContent, subscriptions]).toEqual(['!c1', 0])
})

test('a write in the middle of a concurrent render does not tear', async () => {
  const count = createState(0)
  const committed = []
  const Show = toReactComponent(() => count.get())
  function Write() {
    if (!count.get()) queueMicrotask(() => count.set(1))
    // Long enough for React to yield after this component.
    for (const end = performance.now() + 15; performance.now() < end;);
    return null
  }
  new MutationObserver(() => committed.push(box.textContent)).observe(box, {
    subtree: true,
    childList: true,
    characterData: true,
  })
  root = createRoot(box)
  React.startTransition(() => root.render(e('p', null, e(Show), e(Write), e(Show))))
  await expect.poll(() => committed.at(-1)).toBe('11')
  expect(committed.filter((text) => text !== '11')).toEqual([])
})

test("React's stream waits for an async component, and hydration keeps its nodes", async () => {
  const browser = Promise.withResolvers()
  const Profile = async ({ data }) => (
    <h1>
      {await data}
      {Counter}
    </h1>
  )
  const app = (data) =>
    toReactElement(
      <div>
        <Suspense fallback="wait">
          <Profile data={data} />
        </Suspense>
      </div>,
    )
  const stream = await renderToReadableStream(
    app(new Promise((resolve) => setTimeout(resolve, 0, 'Ada'))),
  )
  await stream.allReady
  box.innerHTML = await new Response(stream).text()
  const heading = box.querySelector('h1')
  root = hydrateRoot(box, app(browser.promise), { onRecoverableError: console.error })
  await new Promise((resolve) => setTimeout(resolve, 50))
  expect(box.textContent).toBe('Ada0')
  browser.resolve('Ada')
  await expect
    .poll(
      () => (
        box.textContent === 'Ada0' && heading.querySelector('button').click(),
        box.textContent
      ),
    )
    .toBe('Ada1')
  expect(box.querySelector('h1')).toBe(heading)
})

// React 18 has no `Activity`.
for (const Activity of React.Activity ? [React.Activity] : []) {
  test('inside a hidden Activity effects are undone, and state is kept for when it shows again', async () => {
    const log = []
    const view = toReactElement(
      () => (useEffect(() => (log.push('on'), () => log.push('off')), []), Counter),
    )
    const show = (mode) => flushSync(() => root.render(e(Activity, { mode }, view)))
    root = createRoot(box)
    show('visible')
    box.querySelector('button').click()
    show('hidden')
    await expect.poll(() => log).toEqual(['on', 'off'])
    show('visible')
    box.querySelector('button').click()
    await expect.poll(() => [log, box.textContent]).toEqual([['on', 'off', 'on'], '2'])
  })
}
