import { TreeNode, type ComponentNode, type ComponentTag } from '../node/node'
import { unnamed } from '../node/unnamed'
import { useHook, type Hook } from './current'
import type { Instance } from './instance'
import { suspenseOf } from './scope'

/** A promise whose outcome can be read without waiting. */
export interface Task {
  state: 'pending' | 'done' | 'failed'
  result?: unknown
  /** Resolves once the state is final. It never rejects. */
  settled: Promise<void>
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' &&
    !(value instanceof TreeNode) &&
    typeof (value as PromiseLike<unknown> | null)?.then === 'function'
  )
}

export function startTask(promise: PromiseLike<unknown>): Task {
  const settle = (state: Task['state']) => (result: unknown) => {
    task.state = state
    task.result = result
  }
  const task: Task = {
    state: 'pending',
    settled: Promise.resolve(promise).then(settle('done'), settle('failed')),
  }
  return task
}

class Waiting implements Hook {
  readonly kind = 'await'
  task!: Task
  /** The latest task that was done. Its content stays while a newer one runs. */
  shown: Task | undefined
  private watched: Task | undefined
  private reveal: (() => void) | undefined

  constructor(private readonly instance: Instance) {}

  commit(): void {
    const { instance, task } = this
    if (task === this.shown) return this.release()
    if (!this.shown) this.reveal ??= suspenseOf(instance.scope)?.wait()
    if (task === this.watched) return
    this.watched = task
    void task.settled.then(() => {
      if (task !== this.watched) return
      this.release()
      instance.invalidate()
    })
  }

  release(): void {
    this.reveal?.()
    this.reveal = this.watched = undefined
  }
}

/** Shows the result of a task: what an async component turns into. */
const Await = /* @__PURE__ */ unnamed<ComponentTag>((props) => {
  const waiting = useHook('await', (instance) => new Waiting(instance))
  const task = (waiting.task = props.task as Task)
  if (task.state === 'failed') throw task.result
  if (task.state === 'done') waiting.shown = task
  const show = props.show as ((result: unknown) => unknown) | undefined
  return waiting.shown && (show ? show(waiting.shown.result) : waiting.shown.result)
})

export function taskNode(task: Task, show?: (result: never) => unknown): ComponentNode {
  return new TreeNode('component', Await, { task, show }, undefined, undefined)
}

export function awaitNode(promise: PromiseLike<unknown>): ComponentNode {
  return taskNode(startTask(promise))
}

/**
 * The task that a component node stands for, if it is the output of an async component.
 * A browser needs no special care for such a node; a server can wait before it renders it.
 */
export function taskOf(node: ComponentNode): Task | undefined {
  return node.tag === Await ? (node.props.task as Task) : undefined
}
