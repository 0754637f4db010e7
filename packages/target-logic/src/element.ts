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
import { INTERRUPTED, outcomeOf, Passes, type Outcome } from './passes'
import { hasSameProps, isSame } from './same'
import type { Session } from './session'
import { injectedProps, isSameInjection, ownProps, Variables, type Injection } from './variables'

/** Thrown to end the work of an element that has been removed. It is never reported as an error. */
const GONE = /* @__PURE__ */ Symbol('gone')

/** The latest call of an element's function. */
interface Call {
  props: Props
  content: unknown
  injections: Injection[]
  /** An error is kept too: calling again with the same props would fail again, and repeat the side effects. */
  outcome: Outcome
}

/** One element of a run: when its function is called, and what happens around the call. */
export class Element extends Instance {
  /** The node as it was written. */
  given: TreeNode = this.node
  result: unknown
  readonly passes: Passes = new Passes({
    pass: () => this.pass(),
    announce: (outcome) => this.announce(outcome),
    begin: () => this.own(this.session.begin(), true),
  })
  /** The last result that was passed to the parent. The parent runs again only for a different one. */
  private heard: unknown
  private variables = new Variables()
  /** What each `$name` stands for. Missing until a pass has looked, after each visit. */
  private injections: Injection[] | undefined
  private invocation: Invocation | undefined
  private last: Call | undefined
  /** A child's result has changed since the function was called, so it must be called again. */
  private mustCall = false
  /** An error from outside a pass, as from an effect, which the next pass throws. */
  private failure: { error: unknown } | undefined
  /** Errors from children that ran again on their own. The next pass throws them. */
  private readonly escaped = new Map<Element, unknown>()
  private readonly branches = new Map<string, Branch>()
  private unused = new Set<string>()
  /** Each cleanup, and whether it is kept when the function is called again. */
  private readonly cleanups = new Map<() => void, boolean>()
  private isInEffect = false

  constructor(
    override readonly parent: Element | undefined,
    readonly session: Session,
    private outer = parent!.variables,
  ) {
    super(rootNode(null), parent)
  }

  override get name(): string {
    const { tag, kind } = this.given
    if (typeof tag === 'string') return tag
    const { displayName, name } = tag as ComponentTag
    return kind === 'fragment' ? '' : (displayName ?? (name || 'Anonymous'))
  }

  override id(): string {
    return this.parent ? super.id() : 'run'
  }

  /** Starts the run, of which this is the root. */
  start(tree: unknown): void {
    this.given = rootChild(rootNode(tree), { scope: '*' }) as TreeNode
    this.schedule()
  }

  /** Runs it for its parent. Resolves to its result, or to `STOP`. */
  visit(node: TreeNode): Promise<unknown> {
    this.given = node
    this.outer = this.parent!.variables
    this.injections = undefined
    this.parent!.escaped.delete(this)
    // No result equals the node, so the first one counts as a change.
    this.heard = node
    return this.passes.visit().then((result) => (this.heard = result))
  }

  /** The branch of that name, with the elements that it had last time. */
  branch(name: string): Branch {
    this.unused.delete(name)
    if (!this.branches.has(name))
      this.branches.set(name, new Branch(this, () => new Element(this, this.session)))
    return this.branches.get(name)!
  }

  /** Runs `cleanup` when the element is removed or, unless `isLasting`, called again. Returns a function that runs it now. */
  own(cleanup: () => void, isLasting = this.isInEffect): () => void {
    if (this.released) cleanup()
    else this.cleanups.set(cleanup, isLasting)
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
    for (const cleanup of this.cleanups.keys()) if (this.cleanups.delete(cleanup)) cleanup()
    for (const branch of this.branches.values()) branch.release()
  }

  protected uncaught(error: unknown): void {
    if (error === GONE) return
    if (this.released) return this.parent ? this.parent.report(error) : this.session.fail(error)
    this.failure ??= { error }
    this.schedule()
  }

  protected schedule(): void {
    this.passes.request()
  }

  /** Runs the parent again, which is the only way for it to get a new result or an error. */
  private announce(outcome: Outcome): void {
    const { parent } = this
    if (this.released) return
    if ('error' in outcome) {
      if (!parent) return this.session.fail(outcome.error)
      parent.escaped.set(this, outcome.error)
    } else if (!parent || Object.is(this.heard, outcome.result)) return
    // No result equals the outcome object, so the first one after an error counts as a change.
    this.heard = 'error' in outcome ? outcome : outcome.result
    parent.mustCall = true
    parent.schedule()
  }

  private async pass(): Promise<unknown> {
    let result: unknown
    try {
      result = await this.evaluate()
      // A pass does not visit the children that a listener has run, so their errors are thrown here.
      for (const [child, error] of this.escaped) throw (this.escaped.delete(child), error)
    } catch (error) {
      this.checkAlive()
      if (error === INTERRUPTED) throw error
      result = await this.handle(error)
    }
    // A list of the same results is no change.
    if (!isSame(result, this.result)) this.result = result
    return this.result
  }

  private async evaluate(): Promise<unknown> {
    this.checkAlive()
    const { given, failure } = this
    const { props, content } = given
    this.failure = undefined
    if (failure && this.last) this.last.outcome = failure
    if (failure) throw failure.error

    const scope = given.kind === 'fragment' ? '*' : props.scope
    const variables = (this.variables = this.variables.reopen(this.outer, scope, this))
    if (this.depth === +(given.kind === 'fragment')) this.session.tops[this.depth] = variables
    const isList = given.kind === 'fragment' || given.tag === Parallel
    let result: unknown
    if (isList) {
      this.scope = this.innerScope = this.parent!.innerScope
      const together = given.tag === Parallel
      result = resultOf(
        [],
        await this.runIn('children', (branch) => branch.run(content, undefined, together)),
      )
    } else {
      const output = await this.invoke()
      result = await this.runIn('output', (branch) => runOutput(output, branch))
    }
    this.checkAlive()

    if (result === STOP) return void this.branches.get('children')?.release()
    if (isSame(result, this.result)) result = this.result
    variables.export(props.exports, result, this)
    const rest = this.invocation?.tookChildren ? undefined : content
    if (!isList) await this.runIn('children', (branch) => branch.run(rest, result))
    this.branches.get('handler')?.release()
    return result
  }

  private runIn<T>(name: string, work: (branch: Branch) => Promise<T>): Promise<T> {
    this.checkAlive()
    const branch = this.branch(name)
    return this.passes.waitFor(work(branch), () => branch.abandon())
  }

  /** What the function returns. It is called only if something that it depends on has changed. */
  private async invoke(): Promise<unknown> {
    const { given, invocation } = this
    const scope = this.parent?.innerScope
    const injections = (this.injections ??= this.variables.inject(given.props, this))
    const next = { props: ownProps(given.props), content: given.content, injections }
    let call = this.last
    const isFresh =
      call &&
      !this.mustCall &&
      hasSameProps(call.props, next.props) &&
      isSameInjection(call.injections, injections) &&
      (!invocation?.tookChildren || isSame(call.content, next.content)) &&
      (!invocation?.usedResults || scope === this.scope)

    // `accept` asks for another try after any render that threw.
    const hasFailed = isFresh && 'error' in call!.outcome && !this.dirty && scope === this.scope
    if (!hasFailed && this.accept(isFresh ? this.node : this.nodeFor(next), scope)) {
      this.mustCall = false
      const outcome = await outcomeOf(this.callFunction())
      call = this.last = { ...next, outcome }
    } else if (invocation?.usedResults) this.variables.repeat()
    const { outcome } = call!
    if ('error' in outcome) throw outcome.error
    return outcome.result
  }

  /** A node whose render is a call of the function. */
  private nodeFor({ props, content, injections }: Omit<Call, 'outcome'>): typeof this.node {
    const { tag } = this.given
    const render: ComponentTag = () => {
      for (const [cleanup, isLasting] of this.cleanups)
        if (!isLasting && this.cleanups.delete(cleanup)) cleanup()
      this.variables.forget()
      this.unused = new Set([...this.branches.keys()].filter((name) => name[0] === '#'))
      const callee = typeof tag === 'string' ? this.session.word(tag, this) : (tag as ComponentTag)
      this.invocation = new Invocation(
        this,
        callee,
        { ...props, ...injectedProps(injections) },
        content,
      )
    }
    return new TreeNode('component', render, props, content, undefined)
  }

  private async callFunction(): Promise<unknown> {
    try {
      this.render()
    } catch (error) {
      // Keep following the state that it has read, since a change there may fix the error.
      if (!this.released) this.follow()
      throw error
    }
    // The function may have stopped the run, and a commit would bring the element back.
    this.checkAlive()
    this.commit()
    // A parent's effects, such as a subscription, are in place before its children run.
    flush(true)
    const output = await this.invocation!.finish()
    for (const name of this.unused) {
      this.branches.get(name)!.release()
      this.branches.delete(name)
    }
    this.unused.clear()
    return output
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
