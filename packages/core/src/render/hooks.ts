import { Cell } from '../state/cell'
import { read, untracked } from '../state/source'
import { stamped } from './changed'
import { useHook, type Hook } from './current'

/** The values that a memo or an effect depends on. */
export type Dependencies = readonly unknown[]
/** A function that sends an action or a new state. */
export type Dispatch<A> = (action: A) => void
/** A new state, or a function from the current state to it. */
export type SetStateAction<S> = S | ((current: S) => S)

export function sameDependencies(
  a: Dependencies | undefined,
  b: Dependencies | undefined,
): boolean {
  return (
    !!a && !!b && a.length === b.length && a.every((value, index) => Object.is(value, b[index]))
  )
}

type Reducer<S, A> = (state: S, action: A) => S

class ReducerHook<S, A> implements Hook {
  /** The reducer of the running render. It takes over when that render reaches the page. */
  next: Reducer<S, A>

  constructor(
    readonly kind: string,
    readonly cell: Cell<S>,
    private reducer: Reducer<S, A>,
  ) {
    this.next = reducer
  }

  readonly dispatch = (action: A): void => this.cell.write(this.reducer(this.cell.peek(), action))

  commit(): void {
    this.reducer = this.next
  }
}

function useReducerHook<S, A>(
  kind: string,
  reducer: Reducer<S, A>,
  initial: () => S,
): [S, Dispatch<A>] {
  const hook = useHook(kind, () => new ReducerHook(kind, new Cell(untracked(initial)), reducer))
  hook.next = reducer
  return [read(hook.cell), hook.dispatch]
}

/** State that changes through actions. `init`, if given, makes the first state from `initial`. */
export function useReducer<S, A>(reducer: Reducer<S, A>, initial: S): [S, Dispatch<A>]
export function useReducer<S, A, I>(
  reducer: Reducer<S, A>,
  initial: I,
  init: (initial: I) => S,
): [S, Dispatch<A>]
export function useReducer<S, A>(
  reducer: Reducer<S, A>,
  initial: S,
  init?: (initial: S) => S,
): [S, Dispatch<A>] {
  return useReducerHook('reducer', reducer, () => (init ? init(initial) : initial))
}

function applyAction<S>(current: S, action: SetStateAction<S>): S {
  return typeof action === 'function' ? (action as (current: S) => S)(current) : action
}

/**
 * A value, and a function that changes it.
 *
 * @example
 * const [open, setOpen] = useState(false)
 */
export function useState<S>(initial: S | (() => S)): [S, Dispatch<SetStateAction<S>>]
export function useState<S = undefined>(): [S | undefined, Dispatch<SetStateAction<S | undefined>>]
export function useState<S>(initial?: S | (() => S)): [S, Dispatch<SetStateAction<S>>] {
  return useReducerHook('state', applyAction<S>, () =>
    typeof initial === 'function' ? (initial as () => S)() : (initial as S),
  )
}

interface Memo<T> {
  value: T
  dependencies: Dependencies | undefined
}

class MemoHook<T> implements Hook {
  readonly kind = 'memo'
  latest: Memo<T> | undefined
  /** Kept apart, so that a render that the host throws away does not cost the value its identity. */
  committed: Memo<T> | undefined

  commit(): void {
    this.committed = this.latest
  }

  forget(): void {
    this.committed = this.latest = undefined
  }
}

/** What `compute` returns, computed again only when a dependency has changed. */
export function useMemo<T>(compute: () => T, dependencies: Dependencies): T {
  const hook = useHook('memo', () => new MemoHook<T>())
  dependencies = stamped(dependencies)
  if (sameDependencies(hook.committed?.dependencies, dependencies)) hook.latest = hook.committed
  else if (!sameDependencies(hook.latest?.dependencies, dependencies))
    hook.latest = { value: compute(), dependencies }
  return hook.latest!.value
}

/** The same function for as long as the dependencies stay the same. */
export function useCallback<F extends (...args: never[]) => unknown>(
  callback: F,
  dependencies: Dependencies,
): F {
  return useMemo(() => callback, dependencies)
}

/** A `{ current }` object that stays the same across renders. Writing to it causes no render. */
export function useRef<T>(initial: T): { current: T }
export function useRef<T>(initial: T | null): { current: T | null }
export function useRef<T = undefined>(): { current: T | undefined }
export function useRef(initial?: unknown): { current: unknown } {
  return useHook('ref', () => ({ kind: 'ref', ref: { current: initial } })).ref
}

/** An id that is unique on the page, and the same on the server and in the browser. */
export function useId(): string {
  return useHook('id', (instance) => ({
    kind: 'id',
    id: `${instance.id()}_${instance.hookCount}`,
  })).id
}
