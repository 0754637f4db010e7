import {
  ASYNC_MARK,
  NO_PROPS,
  taskOf,
  TreeNode,
  type ComponentNode,
  type Namespace,
  type Scope,
  type Task,
} from 'vdtree/target'
import { DomInstance } from '../component'
import { Mounted } from '../mounted'
import { closingMark, isComment, type Cursor } from './cursor'
import { hydrateRange } from './range'

/**
 * The result of an async component that the server has printed and the browser does not have yet.
 * The server's nodes stay as they are until it does, and are hydrated then.
 */
class Dehydrated extends DomInstance {
  private range: [start: Comment, end: Comment] | undefined
  private watched: Task | undefined

  keep(start: Comment, end: Comment): void {
    this.range = [start, end]
    const kept = new Mounted(new TreeNode('host', start, NO_PROPS, undefined, undefined), start)
    kept.extra = end
    this.mounted.children = [kept]
  }

  override update(node: ComponentNode, scope: Scope | undefined): void {
    if (!this.range) return super.update(node, scope)
    const task = taskOf(node)!
    if (task.state === 'pending') {
      this.accept(node, scope)
      if (task !== this.watched) void task.settled.then(() => this.schedule())
      this.watched = task
      return
    }
    const [start, end] = this.range
    this.range = undefined
    // If the render fails, the server's nodes stay until a boundary replaces them.
    super.update(node, scope, (instance, output) => {
      hydrateRange(start.parentNode!, start.nextSibling, end)(instance, output)
      start.remove()
      end.remove()
    })
  }
}

/** Gives `mounted` the async result at `cursor`. Returns false if the server has sent none. */
export function keepResult(
  mounted: Mounted,
  cursor: Cursor,
  owner: DomInstance,
  namespace: Namespace,
): boolean {
  if (!taskOf(mounted.node as ComponentNode)) return false
  const start = cursor.peek()
  const end = isComment(start, ASYNC_MARK) && start.data === ASYNC_MARK && closingMark(start)
  if (!end) return false
  cursor.next = end.nextSibling
  const node = mounted.node as ComponentNode
  const instance = (mounted.extra = new Dehydrated(node, owner, owner.host, mounted, namespace))
  instance.keep(start, end)
  instance.update(node, owner.innerScope)
  return true
}
