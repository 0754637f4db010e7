import { Instance, type AnyNode, type ComponentNode, type Scope } from 'vdtree/target'
import { Island } from './island'

/** What one render shares, and how a framework that embeds it takes part. */
export interface Host {
  /** Starts every id that `useId` gives. */
  readonly id: string
  /** The HTML will never be hydrated, so an async result needs no marks. */
  readonly omitsMarks?: boolean
  /** A node for a child that only the host understands. */
  adopt?(child: unknown): AnyNode | undefined
}

/** A component on the server. It is never committed, so it follows nothing and runs no effect. */
export class ServerInstance extends Instance {
  constructor(
    node: ComponentNode,
    parent: ServerInstance | undefined,
    readonly host: Host,
  ) {
    super(node, parent)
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
