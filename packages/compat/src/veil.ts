// Finds the nodes that an `Activity` must hide. A host may change its own among them at any time.
import { Portal } from 'vdtree'
import { nodesOf } from 'vdtree-dom/embed'
import { shownBy } from 'vdtree-renderer'
import type { Gate } from 'vdtree-rules'
import { queueJob, type Instance } from 'vdtree/target'
import type { ComponentInternalInstance, VNode } from 'vue'
import { hide, reveal } from './hide'

type Hosted = Instance & { host?: { gate?: Gate }; vm?: ComponentInternalInstance }

const NO_RENDER = { depth: 0, rerender(): void {} }

function nodesInVue(vnode: VNode | undefined): ChildNode[] {
  if (vnode?.component) return nodesInVue(vnode.component.subTree)
  const nodes: ChildNode[] = []
  for (let node = vnode?.el as ChildNode | null | undefined; node; node = node.nextSibling)
    if (nodes.push(node) && node === (vnode!.anchor ?? vnode!.el)) break
  return nodes
}

const topNodesOf = (instance: Hosted): ChildNode[] =>
  'vm' in instance ? nodesInVue(instance.vm?.subTree) : nodesOf(instance as never)

export class Veil {
  /** The `Activity`, and the outermost components of each portal inside it. */
  private readonly tops: Set<Instance>
  private nodes = new Set<Node>()
  private observer: MutationObserver | undefined
  private isStale = true
  private isLifted = false

  constructor(private readonly activity: Instance) {
    this.tops = new Set([activity])
  }

  /** Takes note of a component that renders inside. */
  add(instance: Instance): void {
    this.isStale = true
    // Ahead of the jobs of its elements, so that one with `autoFocus` is hidden by then.
    const job = { owner: instance, run: () => void (this.isStale && this.update()) }
    queueJob('attach', job)
    for (let at: Instance | undefined = instance; at && !this.tops.has(at); at = at.parent)
      if (at.parent?.node.tag === Portal) this.tops.add(at)
  }

  /** Hides the nodes until the result is called. */
  draw(): () => void {
    this.isLifted = false
    this.update()
    return () => ((this.isLifted = true), this.update())
  }

  private update(): void {
    const tops = this.isLifted ? [] : [...this.tops].filter(({ released }) => !released)
    const all = tops.flatMap(topNodesOf)
    const old = this.nodes
    this.nodes = new Set(all.map(shownBy))
    for (const node of this.nodes) hide(node, this)
    for (const node of old) if (!this.nodes.has(node)) reveal(node, this)
    // Solid places a tree's top-level nodes, and reads them again after a render.
    ;(this.activity as Hosted).host?.gate?.schedule(NO_RENDER)
    this.observer ??= new MutationObserver(() => this.update())
    this.observer.disconnect()
    for (const parent of new Set(all.map(({ parentNode }) => parentNode)))
      if (parent) this.observer.observe(parent, { childList: true })
    this.isStale = false
  }
}
