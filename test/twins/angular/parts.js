import '@angular/compiler'
import * as ng from '@angular/core'

const { inject } = ng

export const SEEN = new ng.InjectionToken('seen')

export const define = (type, selector, template, more) =>
  ng.Component({ selector, template, changeDetection: ng.ChangeDetectionStrategy.OnPush, ...more })(
    type,
  )

export class Probe {
  seen = inject(SEEN)
  element = inject(ng.ElementRef).nativeElement
  ngAfterViewInit() {
    if (this.probe) this.seen.at(this.probe, /hidden/.test(this.probe) ? undefined : this.element)
  }
  ngOnDestroy() {
    if (this.probe) this.seen.log(this.probe, 'gone')
  }
}
ng.Directive({ selector: '[probe]', inputs: ['probe'] })(Probe)

export class Counter {
  count = ng.signal(0)
}
define(
  Counter,
  'app-counter',
  '<button type="button" (click)="count.set(count() + 1)">{{ count() }}</button>',
)

/** Calls a method of the dialog that it is on, as early as Angular's docs do. */
export class Opener {
  ngAfterViewInit() {
    this.opens?.open()
  }
}
ng.Directive({ selector: '[opens]', inputs: ['opens'] })(Opener)
