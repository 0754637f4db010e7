import type { Derive } from 'vdtree-rules'
import { Instance, queueRender, raise, type AnyNode, type ComponentNode } from 'vdtree/target'
import type { ElementOwner, Props, Scope } from 'vdtree/target'
import { computed, ErrorCodes, handleError, isReactive, ReactiveEffect } from 'vue'
import type { ComponentInternalInstance } from 'vue'
import { sharedCommit, type Commit } from './commit'
import { optional } from './optional'
import { orderOf } from './order'
import { adoptSlot } from './vnodes'

/** Vue gives up after 100 updates in one flush. Longer chains go on in a microtask, up to our own limit. */
const NESTED_UPDATES = 40

const HOST: { derive: Derive } = {
  derive(object, compute) {
    const result = isReactive(object) && computed(compute)
    return result ? () => result.value : undefined
  },
}

/** What the components under one wrapper share. */
export interface Root {
  readonly isServer: boolean
  /** Takes their work until Vue has mounted the wrapper. */
  mounting: Commit | undefined
}

/** A component's state as Vue holds it, and the bridge between the two life cycles. */
export class VueInstance extends Instance implements ElementOwner {
  vm: ComponentInternalInstance | undefined = undefined
  /** From Vue's `useId`, for the top of a tree. */
  vueId: string | undefined = undefined
  /** Its output is being converted on a server, or to hydrate what one printed. */
  fromServer = false
  /** That output left out something that only a browser can show. */
  unfinished = false
  /** Set while the components in its output are rendered without waiting for Vue. */
  survey: { foundAsync: boolean } | undefined = undefined
  /** Those components, until Vue sets them up. */
  ahead: Map<ComponentNode, VueInstance[]> | undefined = undefined
  /** It has rendered, and its hooks have not heard of it. */
  uncommitted = false
  /** The render before this one read some state. */
  isFollowing = false
  /** The attributes that a consumer gave and that fall through to its root element. */
  inherited: Props | undefined = undefined
  /** The same, where there are no types and its own render shows which those are. */
  unread: Props | undefined = undefined
  /** Makes Vue render it again. */
  wake: (() => void) | undefined = undefined
  private effect: ReactiveEffect | undefined = undefined
  private passed: 'no' | 'asked' | 'yes' = 'no'

  constructor(
    node: ComponentNode,
    parent: VueInstance | undefined,
    readonly root: Root,
  ) {
    super(node, parent)
  }

  get host(): typeof HOST {
    return HOST
  }

  get document(): Document {
    return document
  }

  /** Where its work waits for the page. */
  get pending(): Commit {
    return this.root.mounting ?? sharedCommit
  }

  get order(): number {
    return orderOf(this.vm?.vnode)
  }

  override id(): string {
    return this.vueId ?? super.id()
  }

  override adopt(child: unknown): AnyNode | undefined {
    return adoptSlot(child)
  }

  /** Renders if it has to. It follows the reactive objects that it reads, as a Vue component does. */
  refresh(node: ComponentNode, scope: Scope | undefined): void {
    if (!this.accept(node, scope)) return
    if (this.root.isServer) return this.render()
    if (!this.effect) {
      const effect = (this.effect = new ReactiveEffect(() => this.render()))
      effect.scheduler = () => effect.dirty && this.invalidate()
    }
    this.effect.run()
    this.uncommitted = true
  }

  onPage(): void {
    if (this.released) return
    if (this.uncommitted) this.commit()
    if (this.unfinished) this.wake!()
    this.uncommitted = this.unfinished = false
  }

  override release(): void {
    this.effect?.stop()
    super.release()
  }

  protected schedule(): void {
    // A queued render makes the scheduler run the effects of the last one first.
    queueRender(this)
    if (this.chain && this.chain % NESTED_UPDATES === 0) queueMicrotask(() => this.wake?.())
    else this.wake?.()
  }

  rerender(isSync?: boolean): void {
    if (isSync) optional.patchNow?.(this)
  }

  /** Offers an error to the nearest `ErrorBoundary`. Returns false if there is none. */
  offer(error: unknown): boolean {
    this.passed = 'asked'
    this.report(error)
    const isTaken = this.passed === 'asked'
    this.passed = 'no'
    return isTaken
  }

  protected uncaught(error: unknown): void {
    if (this.passed === 'asked') return void (this.passed = 'yes')
    try {
      handleError(error, this.vm, ErrorCodes.COMPONENT_UPDATE)
    } catch (unhandled) {
      // Vue throws what nobody handles, which must not cut the other effects short.
      raise(unhandled)
    }
  }
}
