import type { ReactNode } from 'react'
import {
  fail,
  Instance,
  NO_PROPS,
  raise,
  rendering,
  setRearranging,
  suspenseOf,
  TreeNode,
} from 'vdtree/target'
import type { AnyNode, ElementOwner, Listen } from 'vdtree/target'
import type { Life } from './life'
import { optional } from './optional'

/** React gives up after 50 nested updates. Longer chains go on in a microtask, up to our own limit. */
const NESTED_UPDATES = 12

const MAX_SERVER_LEVELS = 150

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
  /** The running render is on a server, or hydrates what one printed. */
  fromServer = false
  /** Some render was. Only then can a component inside it be hydrated. */
  wasOnServer = false
  /** Its output has refs of ours, or other things that must hear of React's commit. */
  needsCommit = false
  /** What it has of React's life cycle: nothing so far, hooks of its own, or a sibling for its output that has them. */
  life: Life | undefined = undefined
  /** That of the nearest component around it that has one. */
  outerLife: Life | undefined = undefined
  /** React has seen its hooks, and so it can gain no more. */
  isSettled = false
  /** An error for React's own boundaries, to be thrown from the next render. */
  failure: { error: unknown } | undefined = undefined
  /** How many elements lie around the part of its output that is being converted. */
  level = 0
  /** The components in its output are being rendered without waiting for React. */
  rendersAhead = false
  reactId: string | undefined = undefined
  setBox: ((box: [ReactInstance]) => void) | undefined = undefined
  /** The markup of this render, and of the one before. */
  private markups: Map<string, { __html: string }>[] | undefined = undefined

  get document(): Document {
    return document
  }

  get listen(): Listen | undefined {
    return optional.general?.listenNatively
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
    // A built library's own code has none of React's hooks.
    if (optional.general) optional.general.apartFromReact(() => super.render())
    else super.render()
    this.markups &&= [new Map(), this.markups[0]!]
  }

  /** A value for `dangerouslySetInnerHTML`. React 19 rewrites the markup if the object is a new one. */
  markup(html: string): { __html: string } {
    const [latest, old] = (this.markups ??= [new Map()])
    const value = old?.get(html) ?? { __html: html }
    latest!.set(html, value)
    return value
  }

  /** When React's server runs out of stack it drops elements and says nothing, so we stop it first. */
  checkLevel(): void {
    if (this.fromServer && this.level >= MAX_SERVER_LEVELS)
      fail(
        `more than ${MAX_SERVER_LEVELS} elements are nested, which React's server cannot print,`,
        this,
      )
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
