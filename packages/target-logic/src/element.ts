import {
  describe,
  fail,
  flush,
  Instance,
  isNode,
  rootChild,
  rootNode,
  TreeNode,
} from 'vdtree/target'
import type { ComponentTag, Props } from 'vdtree/target'
import { Branch, STOP } from './branch'
import { Invocation, resultOf, runOutput } from './invocation'
import { Parallel } from './parallel'
import { hasSameProps, isSame } from './same'
import type { Session } from './session'
import { injectedProps, Variables, type Injection } from './variables'

/** Ends the work of an element that has left the run. Nobody is told of it. */
const GONE = /* @__PURE__ */ new DOMException('The element has left the run.', 'AbortError')

/** An element that runs itself again without a pause lets timers in, and so an abort, this often. */
const RUNS_PER_TASK = 100

const Root: ComponentTag = ({ tree }) => tree
Root.displayName = ''

function ownProps(props: Props): Props {
  return Object.fromEntries(
    Object.entries(props).filter(([name]) => !/^(\$|(children|exports|scope|onError)$)/.test(name)),
  )
}

/** One element of a run: when its function is called, and what happens around the call. */
export class Element extends Instance {
  /** The node as it was written. */
  given: TreeNode = this.node
  result: unknown
  isRunning = false
  private readonly variables: Variables
  private injections: Injection[] = []
  private invocation: Invocation | undefined
  /** What the latest call was made with, and what it returned. Missing if it has to be made again. */
  private last: { props: Props; content: unknown; output: unknown } | undefined
  /** An error from outside a pass, which the next pass throws. */
  private failure: { error: unknown } | undefined
  /** The same, once its own `onError` has had it. */
  private escaped: { error: unknown } | undefined
  private readonly branches = new Map<string, Branch>()
  private unused = new Set<string>()
  private readonly cleanups = new Map<() => void, 'effect' | 'call'>()
  private isInEffect = false
  private queue: Promise<unknown> = Promise.resolve()
  private isQueued = false
  private reruns = 0

  constructor(
    override readonly parent: Element | undefined,
    readonly session: Session,
    outer = parent!.variables,
  ) {
    super(rootNode(null), parent)
    this.variables = new Variables(outer)
  }

  override get name(): string {
    const { tag, kind } = this.given
    if (typeof tag === 'string') return tag
    return kind === 'fragment'
      ? ''
      : ((tag as ComponentTag).displayName ?? ((tag as ComponentTag).name || 'Anonymous'))
  }

  override id(): string {
    return this.parent ? super.id() : 'run'
  }

  /** Starts the run, of which this is the root. */
  start(tree: unknown): void {
    this.given = new TreeNode('component', Root, { tree, scope: '*' }, undefined, undefined)
    this.schedule()
  }

  /** Its parent has come to it. Gives its result, or `STOP`. */
  visit(node: TreeNode): Promise<unknown> {
    return this.inTurn(async () => {
      const { escaped } = this
      this.given = node
      this.escaped = undefined
      if (escaped) throw escaped.error
      return this.pass(true)
    })
  }

  /** The branch of that name, with the elements that it had last time. */
  branch(name: string): Branch {
    this.unused.delete(name)
    if (!this.branches.has(name)) this.branches.set(name, new Branch(this))
    return this.branches.get(name)!
  }

  /** Runs `cleanup` when the element leaves or, unless an effect is asking, is called again. The result runs it sooner. */
  own(cleanup: () => void): () => void {
    if (this.released) cleanup()
    else this.cleanups.set(cleanup, this.isInEffect ? 'effect' : 'call')
    return () => void (this.cleanups.delete(cleanup) && cleanup())
  }

  checkAlive(): void {
    if (this.released) throw GONE
  }

  override attempt(work: () => void): void {
    this.isInEffect = true
    super.attempt(work)
    this.isInEffect = false
  }

  override release(): void {
    super.release()
    this.invocation?.cancel()
    for (const cleanup of this.cleanups.keys()) cleanup()
    for (const branch of this.branches.values()) branch.release()
  }

  protected uncaught(error: unknown): void {
    if (error === GONE) return
    if (this.released) return this.parent ? this.parent.report(error) : this.session.fail(error)
    this.failure ??= { error }
    this.schedule()
  }

  protected schedule(): void {
    if (this.isQueued) return
    this.isQueued = true
    void this.session.during(this.inTurn(() => this.rerun()))
  }

  /** A pass that is under way finishes before the next starts. */
  private inTurn(work: () => Promise<unknown>): Promise<unknown> {
    return (this.queue = this.queue.then(work, work))
  }

  private async rerun(): Promise<void> {
    if (++this.reruns % RUNS_PER_TASK === 0) await new Promise((resolve) => setTimeout(resolve))
    this.isQueued = false
    const { parent, result } = this
    // Its parent may have come to it in the meantime.
    if (this.released || (this.last && !this.dirty && !this.failure)) return
    try {
      await this.pass(false)
      if (Object.is(this.result, result)) return
    } catch (error) {
      if (error === GONE) return
      if (!parent) return this.session.fail(error)
      // The parent may want to catch it, which it can do only by running again.
      this.escaped = { error }
    }
    if (!parent) return
    parent.last = undefined
    parent.schedule()
    if (this.escaped) void this.session.during(parent.inTurn(async () => this.escalate()))
  }

  /** Hands over an error for which the parent's pass did not come, as for a listener's call of `children`. */
  private escalate(): void {
    if (this.escaped) this.parent!.report(this.escaped.error)
    this.escaped = undefined
  }

  private async pass(isVisit: boolean): Promise<unknown> {
    this.isRunning = true
    let result: unknown
    try {
      result = await this.evaluate(isVisit)
    } catch (error) {
      this.checkAlive()
      result = await this.handle(error)
    } finally {
      this.isRunning = false
    }
    // A list of the same results is no change.
    if (!isSame(result, this.result)) this.result = result
    return this.result
  }

  private async evaluate(isVisit: boolean): Promise<unknown> {
    this.checkAlive()
    const { given, failure } = this
    const { props, content } = given
    this.failure = undefined
    if (failure) throw failure.error
    this.variables.open(given.kind === 'fragment' ? '*' : props.scope, this)
    const isList = given.kind === 'fragment' || given.tag === Parallel
    let result: unknown
    if (isList) {
      this.scope = this.innerScope = this.parent!.innerScope
      result = resultOf(
        [],
        await this.branch('children').run(content, undefined, given.tag === Parallel),
      )
    } else result = await runOutput(await this.invoke(isVisit), this.branch('output'))
    this.checkAlive()
    this.branches.get('handler')?.release()

    if (result === STOP) return void this.branches.get('children')?.release()
    if (isSame(result, this.result)) result = this.result
    this.variables.export(props.exports, result, this)
    if (!isList)
      await this.branch('children').run(this.invocation!.tookChildren ? undefined : content, result)
    return result
  }

  /** What the function returns. It is called only if something that it depends on has changed. */
  private async invoke(isVisit: boolean): Promise<unknown> {
    const { given, last, invocation } = this
    const { props, content } = given
    const scope = this.parent?.innerScope
    const tag = this.functionOf(given)
    const before = this.injections
    if (isVisit) this.injections = this.variables.inject(props, this)
    const isFresh =
      last &&
      hasSameProps(last.props, ownProps(props)) &&
      before.length === this.injections.length &&
      before.every(
        ({ cell, how }, index) =>
          cell === this.injections[index]!.cell && how === this.injections[index]!.how,
      ) &&
      (!invocation!.tookChildren || isSame(last.content, content)) &&
      (!invocation!.usedResults || scope === this.scope)

    const render: ComponentTag = () => {
      for (const [cleanup, owner] of this.cleanups)
        if (owner === 'call' && this.cleanups.delete(cleanup)) cleanup()
      this.unused = new Set([...this.branches.keys()].filter((name) => name[0] === '#'))
      this.invocation = new Invocation(
        this,
        tag,
        { ...ownProps(props), ...injectedProps(this.injections) },
        content,
      )
    }
    const node = new TreeNode('component', render, props, content, undefined)
    if (!this.accept(isFresh ? this.node : node, scope)) {
      if (invocation!.usedResults) this.variables.repeat()
      return last!.output
    }

    this.variables.forget()
    this.node = node
    this.last = undefined
    this.render()
    this.commit()
    // A parent's effects, such as a subscription, are in place before its children run.
    flush(true)
    const call = { props: ownProps(props), content, output: undefined as unknown }
    this.last = call
    call.output = await this.invocation!.finish().catch((error) => {
      this.last = undefined
      throw error
    })
    this.checkAlive()
    for (const name of this.unused) {
      this.branches.get(name)!.release()
      this.branches.delete(name)
    }
    this.unused.clear()
    return call.output
  }

  private functionOf({ tag }: TreeNode): ComponentTag {
    if (typeof tag !== 'string') return tag as ComponentTag
    const { words } = this.session
    const word: unknown =
      tag in Object.prototype && !Object.hasOwn(words, tag) ? undefined : Reflect.get(words, tag)
    if (typeof word === 'function') return word as ComponentTag
    const known = Object.keys(words).join(', ') || 'none'
    return fail(
      `the word "${tag}" is ${describe(word)}, not a function`,
      this,
      `The words given to run() are: ${known}.`,
    )
  }

  private async handle(error: unknown): Promise<unknown> {
    const handler = this.given.props.onError
    if (handler == null) throw error
    if (!isNode(handler) && typeof handler !== 'function')
      fail(`onError takes an element or a function, not ${describe(handler)}`, this)
    if (!this.innerScope) this.scope = this.innerScope = this.parent?.innerScope
    const [outcome] = await this.branch('handler').run(rootChild(handler, { error }), undefined)
    return outcome === true ? undefined : STOP
  }
}
