import type { ReactNode } from 'react'
import { Instance, NO_PROPS, raise, rendering, suspenseOf, TreeNode } from 'vdtree/target'
import type { AnyNode } from 'vdtree/target'
import type { Life } from './life'

/** React gives up after 50 nested updates. Longer chains go on in a microtask, up to our own limit. */
const NESTED_UPDATES = 12

/** A component's state as React holds it, and the bridge between the two life cycles. */
export class ReactInstance extends Instance {
  /** The output as React elements. */
  elements: ReactNode = undefined
  /** The running render is on a server, or hydrates what one printed. */
  fromServer = false
  /** A consumer has rendered it directly, so its effects must run before the consumer's. */
  isOutermost = false
  /** Its link to React's life cycle. It is made only once the component has state or effects. */
  life: Life | undefined = undefined
  hasEffects = false
  /** React has rendered it once, so the React hooks that it calls are now fixed. */
  isSettled = false
  /** An error for React's own boundaries, to be thrown from the next render. */
  failure: { error: unknown } | undefined = undefined
  reactId: string | undefined = undefined
  setBox: ((box: [ReactInstance]) => void) | undefined = undefined
  /** The components in its output are being rendered without waiting for React. */
  declare rendersAhead?: boolean
  /** The depth of the element that the interpreter is converting. */
  declare level?: number

  override id(): string {
    return this.reactId ?? super.id()
  }

  override adopt(child: unknown): AnyNode | undefined {
    // Elements, portals and lazy references from server components. JSON cannot hold a symbol.
    const isReactNode = typeof (child as { $$typeof?: unknown }).$$typeof === 'symbol'
    return isReactNode ? new TreeNode('host', 'react', NO_PROPS, child, undefined) : undefined
  }

  /** React's server, and its hydration, wait by themselves. */
  protected override catchesPromises(): boolean {
    return !this.fromServer
  }

  protected schedule(): void {
    // React forbids an update to one component during the render of another.
    if (rendering || (this.chain && this.chain % NESTED_UPDATES === 0))
      queueMicrotask(() => this.wake())
    else this.wake()
  }

  private wake(): void {
    suspenseOf(this.scope)?.nudge()
    if (!this.life?.notify()) this.setBox?.([this])
  }

  protected uncaught(error: unknown): void {
    if (this.released) return raise(error)
    this.failure ??= { error }
    this.wake()
  }
}
