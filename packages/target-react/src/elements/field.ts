import { useId, useState, type ElementType, type ReactElement } from 'react'
import { jsx } from 'react/jsx-runtime'
import { RESET } from 'vdtree-rules'
import { Attachment, deliver, fieldStart, isBound, queueJob } from 'vdtree/target'
import type { FieldStart, Instance, Listener, Props, TagRule } from 'vdtree/target'
import { useCommit, useLastCommit } from '../commit'
import { optional } from '../optional'
import { mayBeFromServer, useFromServer } from '../server'
import { element, itemsIn, type Key } from './content'
import { byHand } from './hand'
import { selected, textIn, type Held } from './peculiar'
import { anyProps, convertField, type ConvertField } from './props'

/** An error goes to React, from the effect that has caused it. */
const OWNER = { attempt: (work: () => void) => work() } as Instance

/** What a bound field must hear. */
const EVENTS = ['input', 'change', 'compositionstart', 'compositionend', 'toggle']
const NONE: unknown[] = []

function selectedIn(content: unknown): unknown[] {
  return (itemsIn(content) ?? [content]).flatMap((child) => {
    if (selected.has(child as object)) return [selected.get(child as object)]
    const inner = itemsIn(child) ?? (child as ReactElement<Props> | undefined)?.props?.children
    return inner ? selectedIn(inner) : []
  })
}

function startOf(tag: TagRule, props: Props): FieldStart {
  const start = fieldStart(tag, props)
  const marked = tag.name === 'select' && start.value === undefined && selectedIn(props.children)
  if (marked) start.value = marked.length ? marked : undefined
  else if (tag.name === 'textarea') start.value ??= textIn(props.children) || undefined
  return start
}

interface Mounted {
  first: FieldStart
  onCleanup?(handle: unknown): void
  node?: Element | undefined
  ref?(node: Element | null): void
  attachment?: Attachment
  isShown?: boolean
}

function stateIn(props: Props): Props {
  const { type, value, checked, open, defaultValue, defaultChecked, onchange, onChange, ref } =
    props
  return { type, value, checked, open, defaultValue, defaultChecked, onchange, onChange, ref }
}

function commit(own: Mounted, tag: TagRule, given: Props, fromServer: boolean): void {
  const isHydrated = fromServer && !own.attachment
  own.isShown = true
  // The ref is set here, after the field's first value, which a library for forms may write over.
  ;(own.attachment ??= new Attachment(own.node!, tag, OWNER)).update(stateIn(given), isHydrated)
}

/** StrictMode only pretends that it leaves, and commits again at once. */
function leave(own: Mounted): void {
  own.isShown = false
  queueJob('attach', { prepare: () => own.isShown || own.attachment!.release(), run: ignore })
}

interface FieldProps extends Held {
  convert: ConvertField
}

/** React gets a field as an uncontrolled one with unchanging defaults. Core's `Field` does the rest. */
function Field({ tag, given, convert }: FieldProps): ReactElement {
  const latest = startOf(tag, given)
  const [own] = useState((): Mounted => ({ first: latest }))
  const fromServer = mayBeFromServer(useId()) && useFromServer()
  const listeners = isBound(given)
    ? EVENTS.map((type): Listener => ({ type, capture: false, handler: ignore }))
    : undefined
  const props = convert(given, listeners, tag, fromServer)
  // An input that is given no state needs nothing more after most renders.
  const isIdle = tag.name === 'input' && !props.ref && (given.value ?? given.checked) == null
  useLastCommit(() => commit(own, tag, given, fromServer), false, [
    isIdle || {},
    given.type,
    given.defaultValue,
    given.defaultChecked,
    given.ref,
  ])
  useCommit(ignore, NONE, (own.onCleanup ??= (handle) => handle || leave(own)))
  // A ref that stays the same costs React nothing.
  own.ref ??= (node) => void (own.node = node ?? own.node)
  if (props.ref) byHand(props, own.ref)
  else props.ref = own.ref
  // A consumer's default is the latest one, as in React's own fields.
  const startFor = (name: string): FieldStart =>
    RESET in given && given[name] == null ? latest : own.first
  const { value } = latest.isFixed ? latest : startFor('value')
  const { checked } = startFor('checked')
  props.children = tag.name === 'input' || tag.name === 'textarea' ? undefined : given.children
  // The user may have resized it.
  if (tag.name === 'textarea') props.suppressHydrationWarning = true
  if (tag.name === 'details') props.open = latest.open
  else if (value !== undefined)
    props.defaultValue =
      tag.name !== 'select' ? value : props.multiple ? [value].flat() : [value].flat().at(-1)
  if ((checked || own.first.checked) && tag.name === 'input') props.defaultChecked = checked
  return element(tag.name as ElementType, props)
}

function ignore(): void {}

/** One for each tag, so that another element is another component. */
const types: Record<string, (props: FieldProps) => ReactElement> = {}

function hold(props: FieldProps, key: Key): ReactElement {
  optional.deliver = deliver
  const { name } = props.tag
  const type = (types[name] ??= Object.assign((props: FieldProps) => Field(props), {
    displayName: name,
  }))
  return jsx(type, props, key as string)
}

export function finishField(tag: TagRule, given: Props, key: Key): ReactElement {
  return hold({ tag, given, convert: convertField }, key)
}

/** A field whose props the compiler knows, and so has written `convert` for. */
export function knownField(
  name: string,
  convert: ConvertField,
  given: Props,
  key?: Key,
): ReactElement {
  const tag = { name, isVoid: name === 'input', isCustom: false, isField: true }
  return hold({ tag, given, convert }, key)
}

/** An `input`, a `textarea`, a `select` or `details`. */
export function field(type: string, props: Props, key?: Key): ReactElement {
  return anyProps(finishField, type, props, key)
}
