import type { Properties, PropertiesHyphen } from 'csstype'
import type { ClassValue } from '../html/class'
import type { Child, Key, Ref, VNode } from '../node/types'
import type { EventProps } from './events'

export type Numeric = number | string
/** For attributes that print `"true"` and `"false"`. */
export type Booleanish = boolean | 'true' | 'false'

type Optional<T> = { [K in keyof T]?: T[K] | null | undefined }

/** The attributes `T`, each optional, and under its lower-case name too. */
export type Spellings<T> = Optional<T> & Optional<{ [K in keyof T as Lowercase<K & string>]: T[K] }>

type Declarations = Properties<Numeric> & PropertiesHyphen<Numeric>

/** An inline style, with camelCase or dashed names. */
export type StyleObject = {
  [K in keyof Declarations]?: Declarations[K] | `${string}!important` | false | null
} & {
  [custom: `--${string}`]: Numeric | false | null | undefined
}

interface Aria {
  'aria-activedescendant': string
  'aria-autocomplete': 'none' | 'inline' | 'list' | 'both'
  'aria-busy': Booleanish
  'aria-checked': Booleanish | 'mixed'
  'aria-controls': string
  'aria-current': Booleanish | 'page' | 'step' | 'location' | 'date' | 'time'
  'aria-describedby': string
  'aria-disabled': Booleanish
  'aria-expanded': Booleanish
  'aria-haspopup': Booleanish | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog'
  'aria-hidden': Booleanish
  'aria-invalid': Booleanish | 'grammar' | 'spelling'
  'aria-label': string
  'aria-labelledby': string
  'aria-live': 'off' | 'polite' | 'assertive'
  'aria-modal': Booleanish
  'aria-orientation': 'horizontal' | 'vertical'
  'aria-pressed': Booleanish | 'mixed'
  'aria-required': Booleanish
  'aria-selected': Booleanish
  'aria-sort': 'none' | 'ascending' | 'descending' | 'other'
}

interface Common<E> extends Aria {
  children: Child
  class: ClassValue
  className: ClassValue
  dangerouslySetInnerHTML: { __html: string }
  id: string
  innerHTML: VNode
  key: Key
  outerHTML: VNode
  ref: Ref<E>
  scrollLeft: number
  scrollTop: number
  style: StyleObject | string | false
}

/** What every element takes, in any namespace. */
export type CommonProps<E> = Optional<Common<E>> &
  Spellings<{
    autoFocus: boolean
    containerTiming: string
    containerTimingIgnore: boolean
    elementTiming: string
    lang: string
    nonce: string
    part: string
    role: string
    slot: string
    tabIndex: Numeric
  }> &
  EventProps<E>
