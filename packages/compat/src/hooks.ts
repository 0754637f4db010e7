// The hooks that vdtree does not have, or has with another signature.
import * as vdtree from 'vdtree'
import { currentInstance, type Instance } from 'vdtree/target'
import { CONTEXT, type Context } from './elements'

type Callback = (...args: unknown[]) => unknown

/** A hook whose `commit` may be called ahead of its turn, and again. */
type Early = NonNullable<Instance['hooks']>[number] & { isEarly?: true }

/** Runs `work` as each render reaches the page, ahead of all its refs and effects. */
function useCommit(work: () => void, release?: () => void): void {
  vdtree.useRef()
  const { hooks, hookCount } = currentInstance()
  Object.assign(hooks![hookCount - 1]!, { commit: work, release, isEarly: true })
}

/** For a host that commits a new tree ahead of the one around it, whose insertion effects its refs may rely on. */
export function useOuterInsertions(): void {
  const instance = currentInstance()
  const isNew = vdtree.useRef(true)
  useCommit(() => {
    if (!isNew.current) return
    isNew.current = false
    for (let outer = instance.parent; outer; outer = outer.parent)
      for (const hook of (outer.hooks ?? []) as Early[]) if (hook.isEarly) hook.commit!()
  })
}

export function useInsertionEffect(effect: vdtree.Effect, dependencies?: unknown[]): void {
  const latest = vdtree.useMemo(() => ({ effect }), dependencies!)
  const last = vdtree.useRef<{ of?: object; cleanup?: unknown }>({}).current
  const cleanUp = (): void => void (typeof last.cleanup === 'function' && last.cleanup())
  useCommit(() => {
    if (last.of === latest) return
    cleanUp()
    Object.assign(last, { of: latest, cleanup: latest.effect() })
  }, cleanUp)
}

export function useEffectEvent(callback: Callback): Callback {
  const latest = vdtree.useRef(callback)
  useCommit(() => (latest.current = callback))
  return vdtree.useCallback((...args) => latest.current(...args), [])
}

export const useContext = (context: Context): unknown => vdtree.useContext(context.own)

/** vdtree's id has a `-0` for each first child on the way down, and React's trees are deep. */
export const useId = (): string => vdtree.useId().replace(/(-0)+/g, (run) => `z${run.length / 2}`)

interface Tracked extends PromiseLike<unknown> {
  status?: 'pending' | 'fulfilled' | 'rejected'
  value?: unknown
  reason?: unknown
}

export function use(source: Context | Tracked): unknown {
  if ((source as Context).$$typeof === CONTEXT) return useContext(source as Context)
  const promise = source as Tracked
  if (promise.status === 'fulfilled') return promise.value
  if (promise.status === 'rejected') throw promise.reason
  if (!promise.status) {
    promise.status = 'pending'
    promise.then(
      (value) => void Object.assign(promise, { status: 'fulfilled', value }),
      (reason) => void Object.assign(promise, { status: 'rejected', reason }),
    )
  }
  throw promise
}

export const startTransition = (work: () => unknown): void => void work()

/** The update is urgent, so a transition is pending only while an async action runs. */
export function useTransition(): [isPending: boolean, start: typeof startTransition] {
  const [pending, add] = vdtree.useReducer((count: number, change: number) => count + change, 0)
  const start = vdtree.useCallback((work: () => unknown) => {
    const result = work()
    if (!(result instanceof Promise)) return
    add(1)
    void result.finally(() => add(-1))
  }, [])
  return [pending > 0, start]
}

export const useDeferredValue = (value: unknown): unknown => value
export const useDebugValue = (): void => {}

/** What React Compiler's output imports from `react/compiler-runtime`. */
export const useMemoCache = (size: number): unknown[] =>
  vdtree.useMemo(() => Array(size).fill(Symbol.for('react.memo_cache_sentinel')), [])
