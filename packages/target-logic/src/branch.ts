import { describe, fail, flush, identityOf, isNode, rootChild, TreeNode } from 'vdtree/target'
import type { AnyNode, ComponentTag, Props } from 'vdtree/target'
import { contentOf } from './children'
import type { Element } from './element'

/** The outcome of an element whose error was handled, but not with `true`: the rest of its branch is skipped. */
export const STOP = /* @__PURE__ */ Symbol('stop')

/** A function child runs as an element, so that it may return one, be async, or use hooks. */
const Call: ComponentTag = ({ callback, value }) => (callback as (value: unknown) => unknown)(value)
Call.displayName = ''

/** One child, with the path that tells it from the others. */
type Item = [place: string, child: unknown]

function flatten(content: unknown, path: string, items: Item[]): Item[] {
  const passed = contentOf(content)
  if (passed) return flatten(passed.content, path, items)
  const taken = new Set<string>()
  ;(Array.isArray(content) ? content : [content]).forEach((child, index) => {
    const key =
      isNode(child) &&
      child.key !== undefined &&
      `${typeof child.key} ${JSON.stringify(`${child.key}`)}`
    // A repeated key falls back to the index, so that no element is lost.
    const place = `${path}/${key && !taken.has(key) ? key : index}`
    if (key) taken.add(key)
    if (Array.isArray(child) || contentOf(child)) flatten(child, place, items)
    else items.push([place, child])
  })
  return items
}

function nodeFor(child: unknown, value: unknown): AnyNode | undefined {
  if (typeof child !== 'function') return isNode(child) ? child : undefined
  if ('source' in child) return rootChild(child) as AnyNode
  const props: Props = { callback: child, value }
  return new TreeNode('component', Call, props, undefined, undefined)
}

/** Whether some content is a list, as opposed to one child. */
export function isList(content: unknown): boolean {
  const passed = contentOf(content)
  return passed ? isList(passed.content) : Array.isArray(content)
}

/** A list of elements that run in one place, and that keep their state from one pass to the next. */
export class Branch {
  private readonly elements = new Map<string, Element>()

  private runs = 0

  constructor(
    private readonly owner: Element,
    private readonly create: () => Element,
  ) {}

  /** The results of some content, up to the first that is `STOP`. A function child is called with `value`. */
  async run(content: unknown, value: unknown, together = false): Promise<unknown[]> {
    const items = content === undefined ? [] : flatten(content, '', [])
    this.keep(new Set(items.map(([place]) => place)))
    const run = ++this.runs
    const results: unknown[] = []
    let reached = items.length
    try {
      if (together) return await Promise.all(items.map((item) => this.step(item, value)))
      for (const item of items) {
        reached = results.length + 1
        results.push(await this.step(item, value))
        if (results.at(-1) === STOP || run !== this.runs) break
      }
      return results
    } finally {
      // After an error, remove the elements that were skipped, and those that are still running in parallel.
      const isOver = ([place]: Item): boolean =>
        !together || !this.elements.get(place)?.passes.isAwaited
      if (run === this.runs)
        this.keep(
          new Set(
            items
              .slice(0, reached)
              .filter(isOver)
              .map(([place]) => place),
          ),
        )
    }
  }

  /** Stops the current run from starting any more elements. */
  abandon(): void {
    this.runs++
  }

  release(): void {
    this.keep(new Set())
  }

  private keep(places: Set<string>): void {
    for (const [place, element] of this.elements) {
      if (places.has(place)) continue
      this.elements.delete(place)
      element.release()
      flush(true)
    }
  }

  private async step([place, child]: Item, value: unknown): Promise<unknown> {
    const { owner } = this
    owner.checkAlive()
    const node = nodeFor(child, value)
    let element = this.elements.get(place)
    if (element && (!node || identityOf(element.given as AnyNode) !== identityOf(node))) {
      this.elements.delete(place)
      element.release()
      element = undefined
    }
    // A condition that is false keeps its place, and has no result.
    if (!node) return child === null || typeof child === 'boolean' ? undefined : child
    if (!/^(component|element|fragment)$/.test(node.kind))
      fail(`a node of the kind ${describe(node.kind)} belongs in a page, and cannot be run`, owner)
    if (!element) this.elements.set(place, (element = this.create()))
    return element.visit(node)
  }
}
