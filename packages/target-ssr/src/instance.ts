import { Instance, type AnyNode, type ComponentNode } from 'vdtree/target'
import type { ElementNode, Props, Scope } from 'vdtree/target'
import { Island } from './island'
import type { Place } from './place'

/** Prints a child. Each kind of node is handed it for its own children. */
export type Print = (child: unknown, owner: ServerInstance, place: Place) => string

/** The means to print one custom element where it stands. */
export interface CustomPrinter {
  readonly owner: Instance
  /** The HTML of a child of the element. */
  print(child: unknown): string
  /** The element, around some HTML. `attributes` are printed as they are, ahead of `props`. */
  around(props: Props, attributes: Record<string, string>, html: string): string
}

/** What one render shares, and how a framework that embeds it takes part. */
export interface Host {
  /** Starts every id that `useId` gives. */
  readonly id: string
  /** The HTML will never be hydrated, so an async result needs no marks. */
  readonly omitsMarks?: boolean
  /** The HTML goes into a page whose other parts it cannot see, perhaps inside SVG. */
  readonly isEmbedded?: boolean
  /** A node for a child that only the host understands. */
  adopt?(child: unknown): AnyNode | undefined
  /** The HTML of a custom element, if the host knows what is inside it. */
  printCustom?(node: ElementNode, printer: CustomPrinter): string | undefined
}

/** The members of an `Instance` that its ids come from, and that nobody else may write. */
type Counts = { ordinal: number; offspring: number }

/** A component on the server. It is never committed, so it follows nothing and runs no effect. */
export class ServerInstance extends Instance {
  private spare: ServerInstance | undefined = undefined

  constructor(
    node: ComponentNode,
    parent: ServerInstance | undefined,
    readonly host: Host,
  ) {
    super(node, parent)
  }

  get fromServer(): true {
    return true
  }

  /** An instance for a component in its output. Making one costs as much as a small render, so they are used again. */
  childFor(node: ComponentNode): ServerInstance {
    const { spare } = this
    if (!spare) return new ServerInstance(node, this, this.host)
    this.spare = undefined
    const [counts, own] = [spare, this] as unknown as [Counts, Counts]
    counts.ordinal = own.offspring++
    counts.offspring = spare.chain = 0
    spare.node = node
    spare.rendered = false
    return spare
  }

  /** Takes back a child that has been printed. An instance with hooks is not reused, as they may still refer to it. */
  giveBack(child: ServerInstance): void {
    if (!child.hooks && !child.suspended) this.spare = child
  }

  /** Renders, and returns the output. */
  run(scope: Scope | undefined): unknown {
    this.scope = this.innerScope = scope
    this.render()
    return this.output
  }

  override id(): string {
    const { tag, props } = this.node
    if (tag === (Island as unknown)) return props.idPrefix as string
    return this.parent ? super.id() : this.host.id
  }

  override adopt(child: unknown): AnyNode | undefined {
    return this.host.adopt?.(child)
  }

  protected schedule(): void {}

  protected uncaught(error: unknown): never {
    throw error
  }
}
