import { isNode, taskOf, type ComponentTag, type Props } from 'vdtree/target'
import { isList, STOP, type Branch } from './branch'
import { contentOf, createChildren } from './children'
import type { Element } from './element'
import { withMembers } from './members'

type AnyGenerator = Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>
type Next = IteratorResult<unknown> | Promise<IteratorResult<unknown>>

function isGenerator(value: unknown): value is AnyGenerator {
  return /Generator\]$/.test(Object.prototype.toString.call(value))
}

/** An array is data, and stays as it is, unless there is an element in it. */
function isRunnable(value: unknown, depth = 0): boolean {
  if (isNode(value) || contentOf(value) || (typeof value === 'function' && 'source' in value))
    return true
  return Array.isArray(value) && depth < 8 && value.some((item) => isRunnable(item, depth + 1))
}

function ignore(): void {}

/** Results as an element gets them: one as itself, and several as an array. */
export function resultOf(content: unknown, results: unknown[]): unknown {
  const plain = results.map((result) => (result === STOP ? undefined : result))
  return isList(content) ? plain : plain[0]
}

/** One call of an element's function, and all that it starts. */
export class Invocation {
  /** It has looked at `children`, and so decides when they run. */
  tookChildren = false
  /** The function has used other elements' results, so it must be called again when they change. */
  usedResults = false
  private output: unknown
  private generator: AnyGenerator | undefined
  private readonly calls: Promise<unknown>[] = []
  private started = 0
  private isOver = false
  private late: Promise<unknown> = Promise.resolve()

  /** Calls the function. This is the element's render, so hooks work up to the first `await` or `yield`. */
  constructor(
    private readonly element: Element,
    tag: ComponentTag,
    props: Props,
    content: unknown,
  ) {
    const children = createChildren(
      content,
      (value) => this.runChildren(content, value),
      (call) => this.track(call),
    )
    const take = (): unknown => ((this.tookChildren = true), children)
    const all = Object.defineProperty(props, 'children', {
      get: take,
      enumerable: content !== undefined,
    })
    if (tag.length > 1) take()
    this.output = tag.renderClass
      ? tag.renderClass(all, children as never)
      : tag(all, children as never)
    if (isGenerator(this.output)) this.output = (this.generator = this.output).next()
    // A render that is repeated at once never reads this promise, whose rejection must not go unhandled.
    if (this.output instanceof Promise) Promise.prototype.then.call(this.output, undefined, ignore)
  }

  /** What the function has returned in the end, or `STOP`. */
  async finish(): Promise<unknown> {
    try {
      const output = this.generator
        ? await this.drive(this.generator, this.output as Next)
        : await this.output
      while (this.calls.length) await this.calls.shift()
      return output
    } finally {
      this.isOver = true
    }
  }

  /** Lets a generator's `finally` blocks run. */
  cancel(): void {
    this.isOver = true
    const { generator, element } = this
    // Later, since the generator itself may be what has stopped the run.
    if (generator)
      void Promise.resolve()
        .then(() => generator.return(undefined))
        .then(undefined, (error) => element.report(error))
  }

  private async drive(generator: AnyGenerator, first: Next): Promise<unknown> {
    const { element } = this
    for (let next = await first; ;) {
      if (next.done) return next.value
      const branch = isRunnable(next.value) ? this.nextBranch(next.value) : undefined
      let resume: () => Next
      try {
        const result = branch ? await runOutput(next.value, branch) : await next.value
        if (result === STOP) return (await generator.return(undefined), STOP)
        resume = () => generator.next(result)
      } catch (error) {
        branch?.release()
        resume = () => generator.throw(error)
      }
      element.checkAlive()
      next = await resume()
    }
  }

  /** The branch for a `yield` or a call of `children`. It is matched with the last call's by key, or else by order. */
  private nextBranch(content?: unknown): Branch {
    this.usedResults = true
    const key = isNode(content) ? content.key : undefined
    return this.element.branch(key === undefined ? `#${this.started++}` : `#${typeof key} ${key}`)
  }

  private runChildren(content: unknown, value: unknown): Promise<unknown> {
    const runIn = async (branch: Branch): Promise<unknown> => {
      try {
        return resultOf(content, await branch.run(withMembers(content, value), value))
      } catch (error) {
        // Never settle: a removed parent that retries on every error would loop for ever.
        if (this.element.released) return new Promise(ignore)
        // Clean up the failed attempt's effects, so that a retry starts afresh.
        branch.release()
        throw error
      }
    }
    if (!this.isOver) return runIn(this.nextBranch())
    // A listener or a timer may call any number of times, so those calls share one branch, one at a time.
    const next = (): Promise<unknown> => runIn(this.element.branch('late'))
    const done = this.element.own(this.element.session.begin(), true)
    return (this.late = this.late.then(next, next).finally(done))
  }

  private track(call: Promise<unknown>): void {
    if (this.isOver) return void call.catch((error) => this.element.report(error))
    call.catch(ignore)
    this.calls.push(call)
  }
}

/** The result of what a function has returned or yielded. */
export async function runOutput(output: unknown, branch: Branch): Promise<unknown> {
  if (!isRunnable(output)) return (branch.release(), output)
  // What `lazy` returns has nothing to give until it has loaded.
  if (isNode(output) && output.kind === 'component') await taskOf(output)?.settled
  const results = await branch.run(output, undefined)
  return isNode(output) && results[0] === STOP ? STOP : resultOf(output, results)
}
