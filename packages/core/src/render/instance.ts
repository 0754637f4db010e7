import { Reader, swapReader } from '../state/source'
import {
  isNode,
  shallowEqual,
  TreeNode,
  type AnyNode,
  type ComponentNode,
  type ComponentTag,
} from '../node/node'
import { unnamed } from '../node/unnamed'
import { awaitNode, isThenable, type Task } from './await'
import { failHookOrder, rendering, setRendering, type Hook } from './current'
import { checkLimits, DEEP } from './limits'
import { ERRORS, lookUp, suspenseOf, type Scope } from './scope'

/** The component whose function, effect or ref is running: the cause of any write made now. */
let acting: Instance | undefined

const Root = /* @__PURE__ */ unnamed<ComponentTag>((props) => props.tree)

/** A component node that shows `tree`, so that a target can treat its root like any component. */
export function rootNode(tree: unknown): ComponentNode {
  return new TreeNode('component', Root, { tree }, undefined, undefined)
}

/**
 * One mounted use of a component, with its state. A target extends it, and calls `accept` and
 * `render`, then `commit` once the output is on the page, and `release` when it leaves. A server only renders.
 */
export abstract class Instance extends Reader {
  /** What the latest render returned. */
  output: unknown = undefined
  /** The scope that the component sees. */
  scope: Scope | undefined = undefined
  /** The scope that its output sees. It differs from `scope` only in a provider. */
  innerScope: Scope | undefined = undefined
  /** The contexts that the latest render read. The instance itself stands for all of them. */
  contexts: object[] | undefined = undefined
  hooks: Hook[] | undefined = undefined
  /** How many hooks the running render has called. */
  hookCount = 0
  /** Something that it follows has changed since it rendered. */
  dirty = true
  /** It has rendered before, so its hooks are settled. */
  rendered = false
  /** It has left the page. */
  released = false
  readonly depth: number
  /** Its index among the components that its parent has created. `useId` builds on it. */
  readonly ordinal: number
  private offspring = 0
  /** How many renders in a row, each asking for the next, led to this one. */
  protected chain = 0
  /** How many elements and arrays lie around the part of its output that a target is at. */
  nesting = 0
  /** The promise that the latest render threw. */
  suspended: Task | undefined = undefined
  private isForced = true
  private isAsync = false
  private threw = false

  constructor(
    public node: ComponentNode,
    readonly parent: Instance | undefined,
  ) {
    super()
    this.depth = parent ? parent.depth + 1 : 0
    this.ordinal = parent ? parent.offspring++ : 0
  }

  /** Asks the host to render this component again. */
  protected abstract schedule(): void

  /** Hands an error that no `ErrorBoundary` took to the host. */
  protected abstract uncaught(error: unknown): void

  /** A node for a child that only this target understands. */
  adopt(_child: unknown): AnyNode | undefined {
    return undefined
  }

  /** A string that no other instance on the page has, and that server and browser agree on. */
  id(): string {
    return `${this.parent!.id()}-${this.ordinal}`
  }

  /** The name for messages. vdtree's own helpers have an empty one. */
  get name(): string {
    const { tag } = this.node
    return tag.displayName ?? (tag.name || 'Anonymous')
  }

  invalidate(): void {
    this.isForced = true
    this.notice()
  }

  protected override notice(): void {
    if (this.dirty) return
    this.dirty = true
    this.chain = acting ? acting.chain + 1 : 0
    this.schedule()
  }

  /** Takes the node and scope for the next render. Returns false if the last output still holds. */
  accept(node: ComponentNode, scope: Scope | undefined): boolean {
    const needed =
      (this.dirty && this.isForced) ||
      this.threw ||
      !this.hasSameProps(node) ||
      !this.hasSameContexts(scope) ||
      this.isStale()
    // React tries a failed render again, which must not make an endless chain start over.
    const isRetry = this.threw && node === this.node
    if (needed && (!this.dirty || !this.rendered) && !isRetry) this.chain = this.parent?.chain ?? 0
    // A skipped component keeps the props that it rendered with, as in React.
    if (needed) this.node = node
    else this.dirty = false
    if (scope !== this.scope) {
      const provided = this.innerScope !== this.scope && this.innerScope
      this.innerScope = provided ? { ...provided, outer: scope } : scope
      this.scope = scope
    }
    return needed
  }

  /** Calls the component, and puts the result in `output`. */
  render(): void {
    this.threw = true
    // A render that writes what it has read runs again at once, so every target shows the outcome.
    for (this.call(); this.isStale(); this.call()) this.chain++
    this.threw = false
  }

  /** False leaves a thrown promise to the host, which then must wait for it. */
  protected catchesPromises(): boolean {
    return true
  }

  private hasSameProps(node: ComponentNode): boolean {
    if (node === this.node) return true
    const equal = node.tag.equal ?? (this.isAsync && shallowEqual)
    return !!equal && node.tag === this.node.tag && equal(this.node.props, node.props)
  }

  private hasSameContexts(scope: Scope | undefined): boolean {
    if (scope === this.scope || !this.contexts) return true
    return this.contexts.every(
      (key) => key !== this && Object.is(lookUp(scope, key)?.value, lookUp(this.scope, key)?.value),
    )
  }

  private call(): void {
    const { node } = this
    const outerRendering = rendering
    const outerActing = acting
    const outerReader = swapReader((acting = this))
    setRendering(this)
    this.seen = this.contexts = undefined
    this.hookCount = this.nesting = 0
    this.suspended = undefined
    // Writes made during the call are found by `isStale`, and need no scheduling.
    this.dirty = true
    try {
      if (this.depth >= DEEP || this.chain) checkLimits(this, this.chain)
      const { tag, props } = node
      const output = tag.renderClass
        ? tag.renderClass(props, node.children)
        : tag(props, node.children)
      const isPlain = isNode(output) && output.kind !== 'fragment'
      this.isAsync = !isPlain && isThenable(output)
      if (isPlain) this.output = output
      else
        this.output = this.isAsync ? awaitNode(output as PromiseLike<unknown>) : unwrapped(output)
      if (this.hooks && this.hookCount < this.hooks.length) failHookOrder(this)
      this.rendered = true
    } catch (thrown) {
      const suspense = isThenable(thrown) && suspenseOf(this.scope)
      if (!suspense || !this.catchesPromises()) throw thrown
      suspense.suspend(this, thrown)
    } finally {
      this.dirty = this.isForced = false
      setRendering(outerRendering)
      acting = outerActing
      swapReader(outerReader)
    }
  }

  /** The output is on the page: follow what the render read, and queue its effects. */
  commit(): void {
    this.released = false
    this.follow()
    if (this.hooks && !this.suspended) for (const hook of this.hooks) hook.commit?.()
  }

  /** The component leaves the page: follow nothing, and clean up its effects. */
  release(): void {
    this.released = true
    this.unfollow()
    if (this.hooks) for (const hook of this.hooks) hook.release?.()
  }

  /** Sends an error to the nearest `ErrorBoundary`, or else to the host. */
  report(error: unknown): void {
    const onError = lookUp(this.innerScope, ERRORS)?.value as ((error: unknown) => void) | undefined
    if (onError) onError(error)
    else this.uncaught(error)
  }

  /** Runs an effect, a cleanup or a ref on this component's behalf. */
  attempt(work: () => void): void {
    const outer = acting
    const outerReader = swapReader(undefined)
    acting = this
    try {
      work()
    } catch (error) {
      this.report(error)
    } finally {
      acting = outer
      swapReader(outerReader)
    }
  }
}

/** A fragment with no key is the same position as its content. */
function unwrapped(output: unknown): unknown {
  while (isNode(output) && output.kind === 'fragment' && output.key === undefined)
    output = output.content
  return output
}
