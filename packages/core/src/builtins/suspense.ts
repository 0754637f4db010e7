import { startTask, taskNode, type Task } from '../render/await'
import { currentInstance, provide, useHook, type Hook } from '../render/current'
import type { Instance } from '../render/instance'
import { queueJob } from '../render/scheduler'
import { SUSPENSE, suspenseOf, type SuspenseBoundary } from '../render/scope'
import { Cell } from '../state/cell'
import { read } from '../state/source'
import { itemsOf } from '../tree/children'
import { createNode } from '../tree/create'
import { TreeNode } from '../node/node'
import type { Child } from '../node/types'
import { unnamed } from '../node/unnamed'

const waits = new WeakSet<object>()

class Boundary implements Hook, SuspenseBoundary {
  readonly kind = 'suspense'
  /** Whether the next render shows the fallback. */
  readonly pending = new Cell(false)
  /** Whether the latest render did. */
  hidden = false
  private waiting = 0
  private suspensions = 0
  private held: (() => void)[] = []

  constructor(private readonly instance: Instance) {}

  wait(): () => void {
    this.waiting++
    this.pending.write(true)
    return () => {
      this.waiting--
      this.nudge()
    }
  }

  suspend(instance: Instance, promise: PromiseLike<unknown>): void {
    // If it is rejected, the next render says what that means.
    const retry = (): void => void (instance.suspended === task && instance.invalidate())
    const task: Task = (instance.suspended = startTask(promise.then(retry, retry)))
    // The last output stays mounted, and so keeps its state. A new key makes the fallback show again.
    const shown = (itemsOf(instance.output) ?? [instance.output]).filter(
      (item) => !waits.has(item as object),
    )
    const { tag, props } = taskNode(task)
    const wait = new TreeNode('component', tag, props, undefined, `wait ${this.suspensions++}`)
    waits.add(wait)
    instance.output = [...shown, wait]
  }

  nudge(): void {
    if (this.pending.peek()) this.pending.write(true, true)
    else suspenseOf(this.instance.scope)?.nudge()
  }

  hold(resume: () => void): boolean {
    if (this.pending.peek() || this.hidden) return !!this.held.push(resume)
    return !!suspenseOf(this.instance.scope)?.hold(resume)
  }

  commit(): void {
    if (this.pending.peek()) {
      // A result may itself hold async components, which are counted once it has rendered.
      queueJob('attach', { run: () => this.pending.write(this.waiting > 0) })
    } else if (!this.hidden) for (const resume of this.held.splice(0)) resume()
  }
}

const Content = /* @__PURE__ */ unnamed(
  (props: { boundary: Boundary; children?: Child }): Child => {
    provide(SUSPENSE, props.boundary)
    return props.children
  },
)

/** A component, so that the ids in the content do not depend on whether a fallback was shown. */
const Fallback = /* @__PURE__ */ unnamed((props: { children?: Child }): Child => {
  return props.children
})

/**
 * Shows `fallback` until every async component among its children has its first result, and every
 * promise that one has thrown has settled.
 *
 * @example
 * <Suspense fallback={<Spinner />}><Profile id={id} /></Suspense>
 */
export function Suspense(props: { fallback?: Child; children?: Child }): Child {
  const instance = currentInstance()
  const boundary = useHook('suspense', () => new Boundary(instance))
  const pending = (boundary.hidden = read(boundary.pending))
  const fallback = createNode(Fallback, { children: props.fallback }, props.fallback, undefined)
  const content = createNode(
    Content,
    { boundary, children: props.children },
    props.children,
    undefined,
  )
  return new TreeNode('gate', 'gate', { pending, fallback }, content, undefined)
}
