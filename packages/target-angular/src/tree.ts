import { ChangeDetectorRef, ElementRef, ErrorHandler, inject, Injector } from '@angular/core'
import { NgZone, untracked, type TemplateRef, type ViewContainerRef } from '@angular/core'
import type { Outlet } from 'vdtree-embedding'
import { queueRender } from 'vdtree/target'
import { createPlace as inBrowser } from './browser'
import type { Views } from './guests'
import { injectOutlet, type Around } from './outer'
import { isServer, type Stage } from './place'
import type { ForReact } from './optional'
import { Projection } from './projection'
import { createPlace as onServer } from './server'

declare const ngServerMode: boolean | undefined

/** The tree in one of Angular's components. Make it while that is constructed. */
export abstract class Tree implements Around {
  readonly host = inject(ElementRef).nativeElement as HTMLElement
  readonly inView: Outlet | null
  outlet: Outlet | undefined
  /** It does not render while a form has yet to give it a value. */
  declare control?: { isPending?: boolean } | undefined
  /** One of its methods has been called, which it answers even where it has never been shown. */
  declare isCalled?: true
  /** From the component's own view: one for each projected slot, and a container. */
  templates: TemplateRef<unknown>[] = []
  private container: ViewContainerRef | undefined
  protected readonly zone = inject(NgZone)
  protected readonly mayDiffer: boolean = false
  declare protected forReact: ForReact | undefined
  protected projections: Projection[] = []
  private readonly injector = inject(Injector)
  private readonly detector = inject(ChangeDetectorRef)
  private readonly findOutlet: () => Outlet | undefined
  private readonly outlets: Views['outlets'] = new Map()
  private stage: Stage | undefined
  private filled = ''
  private isDirty = true
  /** It cannot render before it has its inputs, after its end, or while it does. */
  private isIdle = false
  private isChecked = false
  private isQueued = false

  constructor() {
    ;[this.findOutlet, this.inView] = injectOutlet()
  }

  /** What to show. */
  protected abstract child(): unknown

  /** Whether it has to render, for a cause that Angular does not announce. */
  protected hasChanged(): boolean {
    const before = this.filled
    return before !== (this.filled = `${this.projections.map((slot) => slot.isFilled())}`)
  }

  /** Whether it waits for more than its inputs. */
  protected startsLate?(): unknown

  /** It renders with Angular's next check. `isUnderWay` says that this has begun. */
  invalidate(isUnderWay = false): void {
    this.isDirty = true
    if (!isUnderWay) this.detector.markForCheck()
  }

  outletOf(element: Node): Outlet | undefined {
    if (!this.stage || this.isDirty) this.render()
    // What `ngComponentOutlet` or a router makes at the top of a view does not get that view's injector.
    for (const [{ rootNodes }, outlet] of this.outlets)
      if (rootNodes.some((node: Node) => node.contains(element))) return outlet
    const [first, ...others] = this.projections
    return (others.find((slot) => slot.holds(element)) ?? first)?.outlet ?? this.outlet
  }

  /** Its own view has been made. From now on the content is in the page, as it is with `<ng-content>`. */
  project(container: ViewContainerRef): void {
    const { host, refreshSoon } = this
    this.container = container
    this.projections = this.templates.map(
      (slot) => new (this.forReact?.Projection ?? Projection)(slot, container, host, refreshSoon),
    )
  }

  /** The inputs are set. Content in an `@if` runs `ngAfterViewInit` before we are told of it, so it must be placed now. */
  init(): void {
    this.isIdle = true
    const unknown = this.projections.filter((slot) => slot.isDynamic)
    if (!unknown.length || this.startsLate?.()) return
    for (const slot of unknown) slot.isExpected = true
    this.render()
    for (const slot of unknown) slot.isExpected = false
  }

  /** First called after the content has its bindings, and before the content's `ngAfterViewInit`. */
  render(): void {
    if (!this.isIdle || (!this.hasChanged() && !this.isDirty)) return
    this.isDirty = true
    this.isIdle = false
    try {
      untracked(() => this.show())
    } finally {
      this.isIdle = true
    }
  }

  /** Angular has checked the component and its content. */
  check(): void {
    this.isChecked = true
    this.refresh()
  }

  /** Brings the page up to date now, with its refs and effects. */
  refresh(): void {
    this.render()
    if (this.isIdle) untracked(() => this.stage?.settle())
  }

  /** For a change that no check of Angular's may follow. */
  readonly refreshSoon = (): void => {
    if (this.isQueued || !this.isChecked || isServer()) return
    this.isQueued = true
    this.zone.runOutsideAngular(() => queueMicrotask(() => ((this.isQueued = false), this.check())))
  }

  destroy(): void {
    this.isIdle = false
    this.stage?.destroy()
  }

  private readonly onShown = (): void => {
    this.isDirty = true
    // On a server, the tree around it is being printed.
    if (isServer()) this.detector.markForCheck()
    else
      queueRender({
        depth: this.outlet!.depth,
        rerender: () => (this.isChecked ? this.refresh() : this.render()),
      })
  }

  private readonly onHidden = (): void => {
    if (!this.isIdle) return
    this.stage!.show(null)
    if (!this.outlet!.hold(this.onShown)) this.onShown()
  }

  private show(): void {
    const { host, zone, injector, projections } = this
    // This renders the trees around it first.
    const outlet = (this.outlet = this.findOutlet())
    const tidy = (): void => projections.forEach((slot) => slot.tidy())
    if (isServer()) outlet?.listeners.add(this.onShown)
    // Content that is hidden goes on following its inputs, as Angular's own does.
    const isUnseen = (this.forReact || !outlet?.guest) && outlet?.hold(this.onShown)
    if ((isUnseen && !this.isCalled) || this.control?.isPending) return tidy()
    this.isDirty = false
    // Written out, so that a bundler sees it.
    const createPlace = typeof ngServerMode !== 'undefined' && ngServerMode ? onServer : inBrowser
    this.stage ??= createPlace({
      host,
      zone,
      outlet,
      mayDiffer: this.mayDiffer,
      views: { injector, outlets: this.outlets, add: (view) => this.container!.insert(view) },
      onRendered: tidy,
      // Until it is shown it may lack a provider, and then it renders again.
      onError: (error) =>
        (!this.isIdle && outlet && !outlet.guest) || injector.get(ErrorHandler).handleError(error),
    })
    if (outlet) this.forReact?.onHidden(outlet, this.onHidden)
    this.stage.show(this.child())
  }
}
