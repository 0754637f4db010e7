import {
  ChangeDetectorRef,
  ElementRef,
  ErrorHandler,
  inject,
  Injector,
  NgZone,
  untracked,
} from '@angular/core'
import type { TemplateRef, ViewContainerRef } from '@angular/core'
import { createPlace as inBrowser } from './browser'
import { Projection } from './guests'
import { injectOuter, type Around, type Outer } from './outer'
import type { Place } from './place'
import { createPlace as onServer } from './server'

declare const ngServerMode: boolean | undefined

/** The tree in one of Angular's components. Make it while that is constructed. */
export abstract class Tree implements Around {
  readonly host = inject(ElementRef).nativeElement as HTMLElement
  readonly inView: Outer | null
  /** From the component's own view: one for each projected slot, and a container. */
  templates: TemplateRef<unknown>[] = []
  container: ViewContainerRef | undefined
  protected readonly zone = inject(NgZone)
  protected readonly mayDiffer: boolean = false
  protected projections: Projection[] = []
  private readonly injector = inject(Injector)
  private readonly detector = inject(ChangeDetectorRef)
  private readonly findOuter: () => Outer | undefined
  private outer: Outer | undefined
  private place: Place | undefined
  private filled = ''
  private isDirty = true
  private isChecked = false
  private isStarting = false

  constructor() {
    ;[this.findOuter, this.inView] = injectOuter()
  }

  /** What to show. */
  protected abstract child(): unknown

  /** Whether it has to render, for a cause that Angular does not announce. */
  protected hasChanged(): boolean {
    const before = this.filled
    return before !== (this.filled = `${this.projections.map((slot) => slot.isFilled())}`)
  }

  /** It renders with Angular's next check. `isUnderWay` says that this has begun. */
  invalidate(isUnderWay = false): void {
    this.isDirty = true
    if (!isUnderWay) this.detector.markForCheck()
  }

  outerOf(element: Node): Outer | undefined {
    this.start()
    const [first, ...others] = this.projections
    return (others.find((slot) => slot.holds(element)) ?? first)?.outer ?? this.outer
  }

  /** Angular has checked the component and its content. */
  check(): void {
    this.isChecked = true
    this.start()
    this.render()
    this.place?.settle()
  }

  destroy(): void {
    this.outer?.listeners.delete(this.onScope)
    this.place?.destroy()
  }

  /** The trees inside need its providers, and so may bring this forward. */
  private start(): void {
    if (this.isStarting) return
    this.isStarting = true
    const onChange = (): void => this.detector.markForCheck()
    this.projections = this.templates.map((slot) => new Projection(slot, this.container!, onChange))
    this.outer = this.findOuter()
    this.outer?.listeners.add(this.onScope)
    this.render()
  }

  private readonly onScope = (): void => {
    this.isDirty = true
    this.render()
    if (this.isChecked) this.place?.settle()
  }

  protected render(): void {
    const { host, outer, zone, injector } = this
    if ((!this.hasChanged() && !this.isDirty) || outer?.isKnown === false) return
    this.isDirty = false
    // Written out, so that a bundler sees it.
    const createPlace = typeof ngServerMode !== 'undefined' && ngServerMode ? onServer : inBrowser
    this.place ??= createPlace({
      host,
      zone,
      mayDiffer: this.mayDiffer,
      views: { injector, add: (view) => this.container!.insert(view) },
      onError: (error) => injector.get(ErrorHandler).handleError(error),
    })
    untracked(() => this.place!.show(this.child(), outer?.scope))
  }
}
