import { describe, fail } from '../errors'
import { createState } from '../state/handle'
import { untracked } from '../state/source'
import { handleOn, isStore } from '../state/store'
import type { State, Store } from '../state/types'
import type { Child } from '../node/types'
import { useHook, type Hook } from './current'

/** What `withState` returns: a component that can also stand as a child. */
export interface Stateful<P = Record<never, never>> {
  (props: P): Child
  /** What tells this call of `withState` from others. */
  readonly source: string
  defaultProps?: Partial<P>
  displayName?: string
}

export type View<T, P> = (state: State<T>, props: P) => Child | Promise<Child>

interface StateHook extends Hook {
  store?: unknown
  state: State<unknown>
}

function fullHandle(initial: unknown): State<unknown> {
  return isStore(initial) ? handleOn(initial) : createState(initial)
}

/**
 * Makes a component with state. `initial` is a value, a function of the props that is called once,
 * or a handle or store to share.
 *
 * @example
 * const Counter = withState(0, (count) => (
 *   <button onclick={() => count.update((n) => n + 1)}>Clicked {count.get()} times</button>
 * ))
 */
export function withState<T, P = Record<never, never>>(
  initial: Store<T>,
  view: View<T, P>,
): Stateful<P>
export function withState<T, P = Record<never, never>>(
  initial: (props: P) => Store<T> | T,
  view: View<T, P>,
): Stateful<P>
export function withState<T, P = Record<never, never>>(initial: T, view: View<T, P>): Stateful<P>
export function withState(
  initial: unknown,
  view: View<unknown, unknown>,
  id?: unknown,
): Stateful<unknown> {
  // The view's source tells two calls apart where an engine has dropped the stack frame, as Safari does for a tail call.
  return makeStateful(
    initial,
    view,
    fullHandle,
    typeof id === 'string' ? id : `${callSite()} ${view}`,
  )
}

/** Where `withState` is being called, for code that the compiler has given no id. */
function callSite(): string | undefined {
  const engine = Error as {
    stackTraceLimit?: number
    captureStackTrace?(holder: object, below: unknown): void
  }
  const [limit, holder] = [engine.stackTraceLimit, {} as { stack?: unknown }]
  Reflect.set(Error, 'stackTraceLimit', 1)
  engine.captureStackTrace?.(holder, withState)
  Reflect.set(Error, 'stackTraceLimit', limit)
  return /[^\s(@]*:\d+:\d+/.exec(`${holder.stack}`)?.[0]
}

/** `withState`, with the handle that `handleFor` makes of a first value. `id` tells the call from others. */
export function makeStateful(
  initial: unknown,
  view: View<unknown, unknown>,
  handleFor: (initial: unknown) => State<unknown>,
  id: string,
): Stateful<unknown> {
  if (typeof view !== 'function') fail(`withState() takes a view function, not ${describe(view)}`)
  const store = isStore(initial) ? initial : undefined
  const stateful = (props: unknown): Child => {
    const hook = useHook<StateHook>('stateful', () => ({
      kind: 'stateful',
      store,
      state: handleFor(
        typeof initial === 'function' && !store ? untracked(() => initial(props)) : initial,
      ),
    }))
    if (hook.store !== store) {
      hook.store = store
      hook.state = handleFor(initial)
    }
    // The view follows its state even where it only hands it on.
    hook.state.get()
    return view(hook.state, props) as Child
  }
  stateful.source = id
  stateful.displayName = view.name || 'withState'
  return stateful
}
