import { hydrateBetween, mountBefore, type Embedded, type HostOptions } from 'vdtree-dom/embed'
import type { Derive } from 'vdtree-rules'
import { flush, queueJob, queueRender, renderNow } from 'vdtree/target'
import type { Namespace, Scope } from 'vdtree/target'
import type { Guess } from './guess'
import type { Printed } from './marks'
import type { Around, Outlet } from './outlet'

type Held = Parameters<Around['hold']>[0]
type Scheduled = Parameters<Around['schedule']>[0]

/** All that is peculiar to a host that drives the DOM renderer. */
export interface Embedder extends HostOptions {
  onError(error: unknown): void
  /** The node ahead of which the tree goes, or what a server has printed of it. */
  locate(): ChildNode | (Omit<Printed, 'notes'> & { namespace?: Namespace })
  readonly namespaces?: Guess
  /** Some of the tree has rendered, and no effect of that has run. */
  onRendered?(): void
  /** Makes the host do now what the tree's effects wait for. It is called under `flushSync`. */
  flush?: (() => void) | undefined
  derive?: Derive
  /** Its first props need not be those that the server had, so hydration repairs in silence. */
  mayDiffer?: boolean
}

/**
 * A tree inside a host. It renders when the host says, and holds back its refs and effects until
 * the host has put all in the page and calls `settle`.
 */
export class Place implements Around {
  root: Embedded | undefined
  outlet: Outlet | undefined
  isMounting = true
  readonly held: Held[] = []
  private child: unknown
  private shown: [child: unknown, scope: Scope | undefined] | undefined
  private waiting: 'all' | 'effects' | undefined
  /** A tree inside has had its refs set ahead of its effects. */
  protected hasRefs = false
  private due: (() => void)[] | undefined

  constructor(private readonly host: Embedder) {}

  get depth(): number {
    return this.outlet?.depth ?? 0
  }

  /** It now stands in this content of another tree, or in none. */
  enter(outlet: Outlet | undefined): void {
    this.outlet?.listeners.delete(this.onScope)
    this.outlet = outlet
    outlet?.listeners.add(this.onScope)
    this.resume()
  }

  show(child: unknown): void {
    if (this.root && child === this.child && this.outlet?.scope === this.shown![1]) return
    this.child = child
    this.attempt(() => {
      this.wait()
      this.update()
      this.finish()
    })
  }

  /** The host has more to do before an effect may run. */
  wait(): void {
    this.waiting = 'all'
  }

  /** As `settle`, but the effects run with the next flush. */
  open(): void {
    this.waiting = undefined
    this.hasRefs = false
    if (this.host.namespaces?.wasWrong())
      this.attempt(() => {
        this.root?.unmount()
        this.root = undefined
        this.update()
        this.finish()
      })
    if (this.isMounting) (this.root as { moved(): void } | undefined)?.moved()
    this.isMounting = false
    this.outlet?.around?.attach()
    this.resume()
  }

  settle(): void {
    this.open()
    flush()
  }

  /** It flushes nothing, as a host may forbid a render while it tears down. */
  destroy(): void {
    this.enter(undefined)
    this.attempt(() => this.root?.unmount())
  }

  /** Runs `work` once the renders under way are done. */
  afterRender(work?: () => void): void {
    if (!this.due) queueRender({ depth: Infinity, rerender: () => this.due && this.finish() })
    this.due ??= []
    if (work) this.due.push(work)
  }

  hold(held: Held): boolean {
    const isHeld = this.waiting === 'all' || (!!this.waiting && held[0] !== 'attach')
    return isHeld && !!this.held.push(held)
  }

  attach(): void {
    this.outlet?.around?.attach()
    if (this.waiting !== 'all') return
    this.waiting = 'effects'
    this.hasRefs = true
    this.resume()
  }

  schedule(instance?: Scheduled): void {
    const again = (): void => this.schedule(instance)
    const rerender = (isSync?: boolean): void => {
      // What a tree around has stopped showing must not render for the state that has hidden it.
      if (this.outlet?.hold(again)) return void this.held.push(['attach', again])
      // A ref has written state. The effects of the last render come first, and they still wait.
      if (this.hasRefs)
        return void this.held.push(['layout', () => queueJob('layout', { run: again })])
      this.rerender(instance)
      const work = isSync && this.waiting ? this.host.flush : undefined
      if (work || this.host.onRendered) this.afterRender(work)
    }
    queueRender({ depth: this.depth + (instance?.depth ?? 0), rerender })
  }

  render(): void {
    const { outlet } = this
    outlet?.around?.render()
    if (outlet && this.root && !this.hasRefs && outlet.scope !== this.shown![1])
      this.attempt(() => this.update())
  }

  /** A render that the host has not asked for. */
  protected rerender(instance?: Scheduled): void {
    this.render()
    instance?.rerender()
  }

  private readonly onScope = (): void => this.schedule()

  protected resume(): void {
    for (const [, resume] of this.held.splice(0)) resume()
  }

  private finish(): void {
    const { due = [] } = this
    this.due = undefined
    for (const work of due) work()
    this.host.onRendered?.()
  }

  private update(): void {
    const [child, scope] = (this.shown = [this.child, this.outlet?.scope])
    if (this.root) return this.root.update(child, scope)
    const at = this.host.locate()
    const { namespaces } = this.host
    const options = { ...this.host, gate: this, guess: namespaces?.of }
    this.root =
      'range' in at
        ? hydrateBetween(child, at.range, { ...options, ...at }, scope)
        : mountBefore(child, at, { ...options, ...(namespaces && { namespace: '' }) }, scope)
  }

  private attempt(work: () => void): void {
    try {
      renderNow(work)
    } catch (error) {
      this.host.onError(error)
    }
  }
}
