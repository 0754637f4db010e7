import * as React from 'react'
import { fail, type Instance } from 'vdtree/target'

type Internals = { H?: object | null; ReactCurrentDispatcher?: { current: object | null } }

/** These keep nothing between renders, so they happen to work. */
const STATELESS = /^(use|useContext|useDebugValue|useMemoCache)$/

/**
 * Runs a render, and explains a call of one of React's hooks in it: a React function component
 * looks like one of ours until then. Call it behind the development guard, as it rests on React's internals.
 */
export function withoutReactHooks(instance: Instance, render: () => void): void {
  const internals: Internals =
    (Object.entries(React).find(([name]) => /^__\w+_INTERNALS_/.test(name))?.[1] as Internals) ?? {}
  const [holder, key] = internals.ReactCurrentDispatcher
    ? [internals.ReactCurrentDispatcher, 'current']
    : [internals, 'H']
  const dispatcher: unknown = Reflect.get(holder, key)
  if (!dispatcher) return render()
  const refuse = (name: string): never =>
    fail(
      `React's ${name}() was called`,
      instance,
      "If this is a React component, make it a tag with fromReact(). Otherwise import the hook from 'vdtree'.",
    )
  const guard = new Proxy(dispatcher, {
    get: (own, name: string) =>
      /^use/.test(name) && !STATELESS.test(name) ? () => refuse(name) : Reflect.get(own, name),
  })
  Reflect.set(holder, key, guard)
  try {
    render()
  } finally {
    Reflect.set(holder, key, dispatcher)
  }
}
