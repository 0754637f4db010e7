import { startTask, taskNode, type Task } from '../render/await'
import { useMemo } from '../render/hooks'
import { describe, fail } from '../errors'
import { rootChild } from '../tree/children'
import type { AnyComponent, Child, PropsOf } from '../node/types'

/**
 * A component that loads its code when it is first shown. After a failed load, the next mount tries again.
 *
 * @example
 * const Chart = lazy(() => import('./Chart'))
 */
export function lazy<C extends AnyComponent>(
  load: () => Promise<{ default: C } | C>,
): (props: PropsOf<C>) => Child {
  let shared: Task | undefined

  async function loadComponent(): Promise<C> {
    const loaded = await load()
    const component = typeof loaded === 'function' ? loaded : loaded?.default
    if (typeof component !== 'function')
      fail(`lazy() expects a module whose default export is a component, not ${describe(loaded)}`)
    return component
  }

  return function Lazy(props) {
    const task = useMemo(
      () => (shared && shared.state !== 'failed' ? shared : (shared = startTask(loadComponent()))),
      [],
    )
    return taskNode(task, (component: C) => rootChild(component, props as object))
  }
}
