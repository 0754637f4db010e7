import type { Signal, TemplateRef, Type } from '@angular/core'
import type { ArgumentsOf, Host, InHost } from './common'

export type * from './common'

/** What `let-item` and `let-all="args"` give. */
interface Context<Arguments extends unknown[]> {
  $implicit: Arguments[0]
  args: Arguments
}

interface InAngular extends Host {
  content: TemplateRef<unknown> | string | number | null | undefined
  slot:
    | TemplateRef<Partial<Context<ArgumentsOf<this['own']>>>>
    | ((...args: ArgumentsOf<this['own']>) => string | number)
  component: Type<unknown>
}

export type In<T, Shape> = InHost<InAngular, T, Shape>

/** What an output emits: its callback's argument, or all of them. */
export type Emitted<T> = T extends (...args: infer Arguments) => unknown
  ? Arguments extends []
    ? void
    : Arguments extends [unknown?]
      ? Arguments[0]
      : Arguments
  : never

export type MaybeSignals<Arguments> = {
  [I in keyof Arguments]: Arguments[I] | Signal<Arguments[I]>
}

export type Followed<T> = Signal<T>
