import type { ListenerOptions } from '../html/events'

/** A native event whose `currentTarget` is known. */
export type TargetedEvent<Target, E extends Event = Event> = E & { readonly currentTarget: Target }

/** A function that handles the event `E` of the element `Target`. */
export type EventHandler<Target, E extends Event = Event> = {
  handle(event: TargetedEvent<Target, E>): unknown
}['handle']

export type EventProp<Target, E extends Event = Event> =
  | EventHandler<Target, E>
  | readonly [EventHandler<Target, E>, ListenerOptions]
  | false
  | null
  | undefined

type CamelName =
  | `Animation${'Cancel' | 'End' | 'Iteration' | 'Start'}`
  | `Before${'Input' | 'Match' | 'Toggle'}`
  | `CanPlay${'' | 'Through'}`
  | `Composition${'End' | 'Start' | 'Update'}`
  | `Drag${'End' | 'Enter' | 'Leave' | 'Over' | 'Start'}`
  | `Focus${'In' | 'Out'}`
  | `Fullscreen${'Change' | 'Error'}`
  | `Key${'Down' | 'Press' | 'Up'}`
  | `Load${'edData' | 'edMetadata' | 'Start'}`
  | `Mouse${'Down' | 'Enter' | 'Leave' | 'Move' | 'Out' | 'Over' | 'Up'}`
  | `Pointer${'Cancel' | 'Down' | 'Enter' | 'Leave' | 'Move' | 'Out' | 'Over' | 'Up'}`
  | `Touch${'Cancel' | 'End' | 'Move' | 'Start'}`
  | `Transition${'Cancel' | 'End' | 'Run' | 'Start'}`
  | `${'Cue' | 'Duration' | 'Rate' | 'Selection' | 'Slot' | 'Volume'}Change`
  | `${'Got' | 'Lost'}PointerCapture`
  | `${'Aux' | 'Dbl'}Click`
  | `${'Enter' | 'Leave'}PictureInPicture`
  | `PointerLock${'Change' | 'Error'}`
  | `WebGLContext${'CreationError' | 'Lost' | 'Restored'}`
  | `${'ContentVisibilityAutoState' | 'Prerendering' | 'ReadyState' | 'ScrollSnap' | 'Visibility'}Change`
  | 'BeforeXRSelect'
  | 'ScrollSnapChanging'
  | 'WaitingForKey'
  | 'ContextMenu'
  | 'FormData'
  | 'ScrollEnd'
  | 'SelectStart'
  | 'TimeUpdate'

type Events = HTMLElementEventMap & { doubleclick: MouseEvent }
type OneWord = Capitalize<
  | Exclude<keyof HTMLElementEventMap, Lowercase<CamelName>>
  | 'autofill'
  | 'command'
  | 'encrypted'
  | 'freeze'
  | 'resume'
  | 'search'
>
type Name = CamelName | OneWord | 'DoubleClick'
type EventNamed<N extends string> = Lowercase<N> extends keyof Events ? Events[Lowercase<N>] : Event

/** TypeScript would work out the names after an `as` anew for each attribute in JSX. */
type Settled<T> = { [K in keyof T]: T[K] }

/** Apart from `EventProps`, so that the names are worked out once and not for each kind of element. */
type EventsByProp = Settled<{
  [N in Name as `on${Lowercase<N> | N | `${N}Capture`}`]: EventNamed<N>
}>

/** Every DOM event, as `onclick`, `onClick` and `onClickCapture`. */
export type EventProps<Target> = {
  [Prop in keyof EventsByProp]?: EventProp<Target, EventsByProp[Prop]>
}

/** Handlers for the events that the DOM does not know, such as `onMyEvent`. */
export type CustomEventProps = {
  [name: `on${Capitalize<string>}`]:
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- every known handler must fit this too
    ((...args: any[]) => unknown) | readonly unknown[] | false | null | undefined
}
