import { explainOverflow, Instance, queueRender, setRearranging } from 'vdtree/target'
import type {
  AnyNode,
  ComponentNode,
  ElementNode,
  ElementOwner,
  Listen,
  Namespace,
  Scope,
} from 'vdtree/target'
import type { Gate } from 'vdtree-rules'
import { patchList } from './list'
import { mountContent } from './mount'
import type { Mounted } from './mounted'

/** What the components of one root share, and how a framework that embeds the root takes part. */
export interface Host {
  readonly document: Document
  readonly id: string
  /** The node that was ahead of the root's own when it started. */
  after?: Node | null
  /** The namespace of a top-level element, for a root that has no parent to decide it. */
  guess?(node: ElementNode): Namespace
  readonly gate?: Gate
  /** The root is in the middle of a diff. */
  busy?: boolean
  /** The component whose render is being hydrated. */
  hydrating?: Instance | undefined
  /** How many errors its components have reported. */
  reported?: number
  /** Takes the errors that no `ErrorBoundary` caught. */
  onError(error: unknown): void
  /** Adds a native listener, in place of `addEventListener`. */
  readonly listen?: Listen
  /** A node for a child that only the host understands. */
  adopt?(child: unknown): AnyNode | undefined
  /** Renders an instance, and invalidates it when the host's own state that it read changes, until the result is called. */
  track?(instance: Instance): () => void
}

/** Puts a component's output on the page, in place of the diff. */
export type Show = (instance: DomInstance, output: unknown) => void

/** Runs a diff of a root, or of a part of it. */
export function changePage(host: Host, work: () => void): void {
  const was = setRearranging((host.busy = true))
  try {
    work()
  } catch (error) {
    // Only too deep a tree gets here.
    host.onError(explainOverflow(error))
  } finally {
    host.busy = false
    setRearranging(was)
  }
}

/** The diff of a list imports that of each kind of node, so those reach it through their owner. */
const LISTS = { mount: mountContent, patch: patchList }

export class DomInstance extends Instance implements ElementOwner {
  /** The scope of its output has just changed, so unchanged nodes may hide components that care. */
  rescoped = false
  private uncommitted = false
  private stopTracking: (() => void) | undefined = undefined

  constructor(
    node: ComponentNode,
    parent: DomInstance | undefined,
    readonly host: Host,
    readonly mounted: Mounted,
    readonly namespace: Namespace,
  ) {
    super(node, parent)
  }

  get document(): Document {
    return this.host.document
  }

  get listen(): Listen | undefined {
    return this.host.listen
  }

  get lists(): typeof LISTS {
    return LISTS
  }

  /** The instance for the record of a component in its output. */
  childFor(node: ComponentNode, mounted: Mounted, namespace: Namespace): DomInstance {
    return (mounted.extra = new DomInstance(node, this, this.host, mounted, namespace))
  }

  override id(): string {
    return this.parent ? super.id() : this.host.id
  }

  override adopt(child: unknown): AnyNode | undefined {
    return this.host.adopt?.(child)
  }

  protected schedule(): void {
    if (this.host.gate) this.host.gate.schedule(this)
    else queueRender(this)
  }

  override report(error: unknown): void {
    // At the end of the stack there is no room to report anything, so an overflow unwinds the diff.
    if (this.host.busy && explainOverflow(error, this) !== error) throw error
    this.host.reported = (this.host.reported ?? 0) + 1
    super.report(error)
  }

  protected uncaught(error: unknown): void {
    this.host.onError(error)
  }

  rerender(): void {
    if (this.dirty && !this.released)
      changePage(this.host, () => this.update(this.node, this.scope))
  }

  /** Renders if it has to, and shows the output. */
  update(node: ComponentNode, scope: Scope | undefined, show?: Show): void {
    if (!this.begin(node, scope)) return
    const { mounted, output } = this
    if (show) show(this, output)
    else mounted.children = patchList(mounted.children!, output, null, this, this.namespace)
    this.end()
  }

  /**
   * The first half of `update`. If it returns true, show `output` and then call `end`. A caller that
   * does so itself takes fewer stack frames for each level of the tree.
   */
  begin(node: ComponentNode, scope: Scope | undefined): boolean {
    const before = this.innerScope
    try {
      if (this.accept(node, scope)) {
        this.stopTracking?.()
        if (this.host.track) this.stopTracking = this.host.track(this)
        else this.render()
        this.uncommitted = true
      }
    } catch (error) {
      // Errors do not unwind the diff, so the records always match the page. The old output stays.
      this.report(error)
      return !this.mounted.children
    }
    this.rescoped = this.innerScope !== before
    return this.uncommitted || this.rescoped
  }

  end(): void {
    if (this.uncommitted && !this.released) this.commit()
    this.rescoped = this.uncommitted = false
  }

  override release(): void {
    this.stopTracking?.()
    super.release()
  }
}
