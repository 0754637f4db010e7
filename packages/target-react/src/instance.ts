import type { ReactNode } from 'react'
import {
  flush,
  Instance,
  NO_PROPS,
  raise,
  rendering,
  setRearranging,
  suspenseOf,
  TreeNode,
} from 'vdtree/target'
import type { AnyNode, ElementOwner, Listen } from 'vdtree/target'
import { apartFromReact } from './dispatcher'
import { listenNatively } from './events'

/** React gives up after 50 nested updates. Longer chains go on in a microtask, up to our own limit. */
const NESTED_UPDATES = 12

let isUnmuteQueued = false

/** React moves and removes nodes between a render and the layout effects, and says so to nobody. */
export function expectCommit(): void {
  if (isUnmuteQueued) return void setRearranging(true)
  setRearranging((isUnmuteQueued = true))
  // A concurrent render may pause, or be thrown away.
  queueMicrotask(() => setRearranging((isUnmuteQueued = false)))
}

/** A component's state as React holds it, and the bridge between the two life cycles. */
export class ReactInstance extends Instance implements ElementOwner {
  /** The output as React elements. */
  elements: ReactNode = undefined
  /** Counts the renders, so that effects can depend on one. */
  renders = 0
  /** The running render is on a server, or hydrates what one printed. */
  fromServer = false
  /** It has rendered and is yet to commit, so it will flush for the components inside it. */
  uncommitted = false
  /** React is deleting it, as opposed to hiding it or, in StrictMode, pretending to. */
  deleted = false
  /** An error for React's own boundaries, to be thrown from the next render. */
  failure: { error: unknown } | undefined = undefined
  /** How many elements lie around the part of its output that is being converted. */
  level = 0
  /** The components in its output are being rendered without waiting for React. */
  rendersAhead = false
  reactId: string | undefined = undefined
  forceRender: (() => void) | undefined = undefined
  private changes = 0
  private notify: (() => void) | undefined = undefined
  private markups: Map<string, { __html: string }> | undefined = undefined
  private oldMarkups: Map<string, { __html: string }> | undefined = undefined

  get document(): Document {
    return document
  }

  get listen(): Listen {
    return listenNatively
  }

  override id(): string {
    return this.reactId ?? super.id()
  }

  override adopt(child: unknown): AnyNode | undefined {
    // Elements, portals and lazy references from server components. JSON cannot hold a symbol.
    const isReactNode = typeof (child as { $$typeof?: unknown }).$$typeof === 'symbol'
    return isReactNode ? new TreeNode('host', 'react', NO_PROPS, child, undefined) : undefined
  }

  override render(): void {
    apartFromReact(() => super.render())
    this.oldMarkups = this.markups
    this.markups = undefined
  }

  /** A value for `dangerouslySetInnerHTML`. React 19 rewrites the markup if the object is a new one. */
  markup(html: string): { __html: string } {
    const value = this.oldMarkups?.get(html) ?? { __html: html }
    ;(this.markups ??= new Map()).set(html, value)
    return value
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
    this.changes++
    suspenseOf(this.scope)?.nudge()
    // React subscribes only after it has painted, and a layout effect may write before that.
    ;(this.notify ?? this.forceRender)?.()
  }

  protected uncaught(error: unknown): void {
    if (this.released) return raise(error)
    this.failure ??= { error }
    this.wake()
  }

  readonly getSnapshot = (): number => this.changes

  readonly getServerSnapshot = (): number => {
    this.fromServer = true
    return this.changes
  }

  readonly subscribe = (notify: () => void): (() => void) => {
    this.notify = notify
    return () => {
      this.notify = undefined
      if (this.deleted) return (this.leave(), flush(true))
      // StrictMode subscribes again at once. `<Activity>` does so when it shows the component again.
      queueMicrotask(() => this.notify || this.leave())
    }
  }

  readonly onLayoutCleanup = (handle: unknown): void => {
    if (!handle && this.deleted) this.leave()
  }

  onLayout(): void {
    // StrictMode and Suspense run effects again, and set the refs again in between.
    const isRepeat = !this.uncommitted
    this.uncommitted = false
    setRearranging(false)
    this.commit()
    // The outermost one flushes, when React has set all the refs.
    if (!isRepeat && !(this.parent as ReactInstance | undefined)?.uncommitted) flush()
  }

  private leave(): void {
    if (!this.released) this.release()
  }
}
