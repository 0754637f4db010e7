// React's hooks inside a vdtree component. This rests on React's internals, and does nothing if they are not as expected.

import * as React from 'react'
import { development, fail, rendering } from 'vdtree/target'

type Dispatcher = Record<string, unknown>
type Internals = { H?: Dispatcher | null; ReactCurrentDispatcher?: { current: Dispatcher | null } }

let slot: [holder: object, key: string] | undefined
const standIns = new WeakMap<Dispatcher, Dispatcher>()

function findSlot(): [holder: object, key: string] {
  const internals = (Object.entries(React).find(([name]) => /^__\w+_INTERNALS_/.test(name))?.[1] ??
    {}) as Internals
  return internals.ReactCurrentDispatcher
    ? [internals.ReactCurrentDispatcher, 'current']
    : [internals, 'H']
}

function standInFor(dispatcher: Dispatcher): Dispatcher {
  const standIn: Dispatcher = {
    ...dispatcher,
    // React Compiler would cache by a state handle, which stays the same when its value changes. So its cache is always empty.
    useMemoCache: (size: number) =>
      Array<symbol>(size).fill(Symbol.for('react.memo_cache_sentinel')),
  }
  if (development && process.env.NODE_ENV !== 'production') {
    // A React function component cannot be told from ours until it calls a stateful hook of React's.
    for (const name of Object.keys(standIn).filter((name) =>
      /^use(?!$|Context|DebugValue|MemoCache)/.test(name),
    )) {
      standIn[name] = () =>
        fail(
          `React's ${name}() was called`,
          rendering,
          "If this is a React component, make it a tag with fromReact(). Otherwise import the hook from 'vdtree'.",
        )
    }
  }
  standIns.set(dispatcher, standIn).set(standIn, standIn)
  return standIn
}

/** Runs the render of a vdtree component. */
export function apartFromReact(render: () => void): void {
  const [holder, key] = (slot ??= findSlot()) as [Record<string, Dispatcher | null>, string]
  const dispatcher = holder[key]
  if (!dispatcher) return render()
  holder[key] = standIns.get(dispatcher) ?? standInFor(dispatcher)
  try {
    render()
  } finally {
    holder[key] = dispatcher
  }
}
