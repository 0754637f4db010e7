import type { Binding } from '../state/types'
import type { ReadonlyState } from '../state/types'
import type { VNode } from '../node/types'
import type { Booleanish, CommonProps, Numeric, Spellings } from './attributes'
import type { ForeignElements } from './svg'

/** A binding whose state is some kind of `T`. */
type Bound<T> = ReadonlyState<T> & { set(value: never): void }
type Text = Numeric | bigint
type Choice = Text | boolean | null | undefined
type CrossOrigin = boolean | '' | 'anonymous' | 'use-credentials'
type Loading = 'eager' | 'lazy'
type Priority = 'high' | 'low' | 'auto'

interface Global {
  accessKey: string
  autoCapitalize: string
  autoCorrect: 'on' | 'off'
  contentEditable: Booleanish | 'plaintext-only'
  dir: 'ltr' | 'rtl' | 'auto'
  draggable: Booleanish
  enterKeyHint: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send'
  exportParts: string
  headingOffset: Numeric
  headingReset: boolean
  hidden: boolean | 'until-found'
  inert: boolean
  inputMode: 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url'
  is: string
  itemID: string
  itemProp: string
  itemRef: string
  itemScope: boolean
  itemType: string
  popover: boolean | 'auto' | 'manual' | 'hint'
  spellCheck: Booleanish
  title: string
  translate: 'yes' | 'no'
  writingSuggestions: Booleanish
}

interface Sized {
  width: Numeric
  height: Numeric
}
interface Fetched {
  crossOrigin: CrossOrigin
  fetchPriority: Priority
  referrerPolicy: ReferrerPolicy
}
interface Link {
  download: boolean | string
  href: string | URL
  hrefLang: string
  ping: string
  referrerPolicy: ReferrerPolicy
  rel: string
  target: string
  type: string
}
interface Control {
  disabled: boolean
  form: string
  name: string
}
interface Submitter {
  formAction: string
  formEncType: string
  formMethod: string
  formNoValidate: boolean
  formTarget: string
  popoverTarget: string
  popoverTargetAction: 'toggle' | 'show' | 'hide'
}
interface Editable extends Control {
  autoComplete: string
  dirName: string
  maxLength: Numeric
  minLength: Numeric
  placeholder: string
  readOnly: boolean
  required: boolean
}
interface Media {
  autoPlay: boolean
  controls: boolean
  controlsList: string
  crossOrigin: CrossOrigin
  currentTime: number
  disableRemotePlayback: boolean
  loop: boolean
  muted: boolean
  playbackRate: number
  preload: string
  src: string
  srcObject: MediaProvider
  volume: number
}
interface Cell {
  abbr: string
  colSpan: Numeric
  headers: string
  rowSpan: Numeric
}
interface Edit {
  cite: string
  dateTime: string
}

interface Own {
  a: Link
  area: Link & { alt: string; coords: string; shape: string }
  audio: Media
  base: { href: string; target: string }
  blockquote: { cite: string }
  button: Control &
    Submitter & {
      command: string
      commandFor: string
      type: 'button' | 'submit' | 'reset'
      value: Text
    }
  canvas: Sized
  col: { span: Numeric }
  colgroup: { span: Numeric }
  data: { value: Text }
  del: Edit
  details: { name: string; open: boolean | Bound<boolean> }
  dialog: { closedBy: 'any' | 'closerequest' | 'none'; open: boolean }
  embed: Sized & { src: string; type: string }
  fieldset: Control
  form: {
    acceptCharset: string
    action: string
    autoComplete: string
    encType: string
    method: string
    name: string
    noValidate: boolean
    rel: string
    target: string
  }
  iframe: Sized & {
    allow: string
    allowFullScreen: boolean
    loading: Loading
    name: string
    referrerPolicy: ReferrerPolicy
    sandbox: string | boolean
    src: string
    srcDoc: VNode
  }
  img: Sized &
    Fetched & {
      alt: string
      controls: boolean
      decoding: 'sync' | 'async' | 'auto'
      isMap: boolean
      loading: Loading
      sizes: string
      src: string
      srcSet: string
      useMap: string
    }
  input: Editable &
    Sized &
    Submitter & {
      accept: string
      alpha: boolean
      alt: string
      capture: boolean | 'user' | 'environment'
      colorSpace: 'limited-srgb' | 'display-p3'
      indeterminate: boolean
      list: string
      max: Numeric
      min: Numeric
      multiple: boolean
      pattern: string
      size: Numeric
      src: string
      step: Numeric
      webkitDirectory: boolean
    }
  ins: Edit
  label: { for: string; htmlFor: string }
  li: { value: Numeric }
  link: Fetched & {
    as: string
    blocking: string
    disabled: boolean
    href: string
    hrefLang: string
    imageSizes: string
    imageSrcSet: string
    integrity: string
    media: string
    rel: string
    sizes: string
    type: string
  }
  map: { name: string }
  meta: {
    charSet: string
    content: string
    httpEquiv: string
    media: string
    name: string
    property: string
  }
  meter: {
    high: Numeric
    low: Numeric
    max: Numeric
    min: Numeric
    optimum: Numeric
    value: Numeric
  }
  object: Sized & { data: string; form: string; name: string; type: string }
  ol: { reversed: boolean; start: Numeric; type: '1' | 'a' | 'A' | 'i' | 'I' }
  optgroup: { disabled: boolean; label: string }
  option: { disabled: boolean; label: string; selected: boolean; value: Text }
  output: Control & { for: string; htmlFor: string }
  progress: { max: Numeric; value: Numeric }
  q: { cite: string }
  script: Fetched & {
    async: boolean
    blocking: string
    defer: boolean
    href: string
    integrity: string
    noModule: boolean
    src: string
    type: string
  }
  select: Control & {
    autoComplete: string
    multiple: boolean
    required: boolean
    selectedIndex: number
    size: Numeric
    value: Text | readonly Text[] | Bound<Choice | readonly Text[]>
  }
  slot: { name: string }
  source: Sized & { media: string; sizes: string; src: string; srcSet: string; type: string }
  style: { blocking: string; media: string; type: string }
  td: Cell
  template: {
    for: string
    shadowRootClonable: boolean
    shadowRootCustomElementRegistry: boolean
    shadowRootDelegatesFocus: boolean
    shadowRootMode: 'open' | 'closed'
    shadowRootSerializable: boolean
  }
  textarea: Editable & {
    cols: Numeric
    rows: Numeric
    value: Text | Bound<string | null | undefined>
    wrap: 'hard' | 'soft' | 'off'
  }
  th: Cell & { scope: 'row' | 'col' | 'rowgroup' | 'colgroup' }
  time: { dateTime: string }
  track: { default: boolean; kind: string; label: string; src: string; srcLang: string }
  video: Media & Sized & { disablePictureInPicture: boolean; playsInline: boolean; poster: string }
}

interface InputDefaults {
  defaultValue?: Text | null
  defaultChecked?: boolean | null
}

interface AnyInput {
  type?: string | null
  value?: Text | null | Bound<string | null | undefined>
  checked?: boolean | null
}

/** What `value` and `checked` can be bound to depends on the input's type. */
type InputState = InputDefaults &
  (
    | {
        type: 'checkbox'
        value?: Choice
        checked?: boolean | null | Bound<boolean | null | undefined | readonly Choice[]>
      }
    | { type: 'radio'; value?: Choice; checked?: boolean | null | Bound<Choice> }
    | {
        type: 'number' | 'range'
        value?: Text | null | Bound<Numeric | null | undefined>
        checked?: never
      }
    | AnyInput
  )

interface Defaults {
  input: InputState
  select: { defaultValue?: Text | readonly Text[] | null }
  textarea: { defaultValue?: Text | null }
}

/** The props that every HTML element `E` takes. */
export type HtmlProps<E> = CommonProps<E> & Spellings<Global>

/** With those that TypeScript's DOM library lacks. */
type Tags = HTMLElementTagNameMap & Record<'rb' | 'rtc' | 'selectedcontent', HTMLElement>

/** What a custom element has beyond any element. */
type Properties<E> = {
  [Name in Exclude<keyof E, keyof HTMLElement>]?: E[Name] | Binding<NonNullable<E[Name]>> | null
}

export type HtmlElements = {
  [Tag in keyof Tags]: HtmlProps<Tags[Tag]> &
    (Tag extends keyof Own ? Spellings<Own[Tag]> : unknown) &
    (Tag extends keyof Defaults ? Defaults[Tag] : unknown) &
    (Tag extends `${string}-${string}` ? Properties<Tags[Tag]> : unknown)
}

/** One shape, where `<input>` itself has one for each type, so that an interface can extend it. */
type InputProps = HtmlProps<HTMLInputElement> & Spellings<Own['input']> & InputDefaults & AnyInput

type Elements = HtmlElements & ForeignElements

/**
 * The props of the element `Tag`, with a component's `Own` added, or in the place of those of the same name.
 *
 * @example
 * type ButtonProps = TagProps<'button', { tone?: 'plain' | 'primary' }>
 */
export type TagProps<Tag extends keyof Elements, Own = unknown> = Own &
  Omit<Tag extends 'input' ? InputProps : Elements[Tag], keyof Own | 'key'>
