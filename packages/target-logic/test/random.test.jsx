/** @jsxImportSource vdtree-logic */
import fc from 'fast-check'
import { createState, useEffect } from 'vdtree'
import { Parallel, run } from 'vdtree-logic'
import { expect, test } from 'vitest'

const pause = () => new Promise((resolve) => setTimeout(resolve))
const KINDS = ['read', 'slow', 'fail', 'call', 'yield', 'if', 'fragment', 'parallel', 'export']
const { plan } = fc.letrec((tie) => ({
  plan: fc.record({
    kind: fc.constantFrom(...KINDS),
    state: fc.nat(2),
    inner: fc.oneof(
      { maxDepth: 3 },
      fc.constant([]),
      fc.array(tie('plan'), { minLength: 1, maxLength: 3 }),
    ),
  }),
}))

/** Runs a plan over some state. `seen` has the latest result, and the numbers of live effects and pending waits. */
function start(root, values) {
  const states = values.map((value) => createState(value))
  const seen = { effects: 0, waits: 0 }
  const controller = new AbortController()
  const useRead = (state) => (
    useEffect(() => (seen.effects++, () => seen.effects--), []),
    states[state].get()
  )
  const Read = ({ state }) => useRead(state)
  const Slow = async ({ state }) =>
    [useRead(state), seen.waits++, await pause(), await pause(), seen.waits--][0]
  const Fail = ({ state }) => (states[state].get() % 2 ? null.boom : 'fine')
  const Call = async ({ state, children }) => [useRead(state), await children()]
  const If = ({ state, children }) => useRead(state) % 2 === 0 && children
  const Echo = ({ x }) => `x=${x}`
  const goOn = () => true
  function* Yield({ state, inner }) {
    const results = [useRead(state)]
    for (const each of inner) results.push(yield build(each))
    return results
  }
  function build({ kind, state, inner }) {
    const children = inner.map(build)
    return {
      read: <Read state={state} />,
      slow: <Slow state={state} />,
      fail: <Fail state={state} onError={goOn} />,
      call: <Call state={state}>{children}</Call>,
      yield: <Yield state={state} inner={inner} />,
      if: <If state={state}>{children}</If>,
      fragment: <>{children}</>,
      parallel: <Parallel>{children}</Parallel>,
      export: (
        <>
          <Slow state={state} exports="x" />
          {children}
          <Echo $x />
        </>
      ),
    }[kind]
  }
  const Top = async ({ children }) => void (seen.result = await children())
  return { states, seen, controller, done: run(<Top>{build(root)}</Top>, controller) }
}

test('a random flow whose state changes at random moments ends as a fresh run does', async () => {
  const changes = fc.array(fc.tuple(fc.nat(2), fc.nat(3), fc.boolean()), { maxLength: 6 })
  const property = fc.asyncProperty(plan, changes, async (root, writes) => {
    const live = start(root, [0, 0, 0])
    for (const [state, value, waits] of writes) {
      await (waits ? pause() : null)
      live.states[state].set(value)
    }
    const fresh = start(
      root,
      live.states.map(({ get }) => get()),
    )
    await Promise.all([live.done, fresh.done])
    await expect.poll(() => live.seen, { interval: 2, timeout: 10_000 }).toEqual(fresh.seen)
    for (const { controller } of [live, fresh]) controller.abort()
    expect(live.seen.effects).toBe(0)
  })
  await fc.assert(property, { seed: 2026, numRuns: 200, endOnFailure: true })
})
