// Elements that need special handling in React, or that may get events before they are hydrated.

import { Fragment, Suspense, type ReactElement } from 'react'
import { jsx } from 'react/jsx-runtime'
import { VALUE } from 'vdtree-rules'
import type { Props, TagRule } from 'vdtree/target'
import { inServerComponent } from '../environment'
import { useFromServer } from '../server'
import { fragment, itemsIn, type Key } from './content'
import type { Work } from './hand'
import { anyProps, convertProps, finished, replayWork } from './props'

type Parent = ReactElement<{ children?: unknown }>

/** Content as one string, if there is only text in it. */
export function textIn(content: unknown): string | undefined {
  if (content == null || typeof content === 'boolean') return ''
  if (Object(content) !== content) return String(content)
  if ((content as Parent).type === Fragment) return textIn((content as Parent).props.children)
  const texts = itemsIn(content)?.map(textIn)
  return !texts || texts.includes(undefined) ? undefined : texts.join('')
}

/** The value of each option that is marked `selected`, which React wants to be told on the `select`. */
export const selected = /* @__PURE__ */ new WeakMap<object, unknown>()

/** An `option`, a `title` or a `pre`. */
export function finishTextual(tag: TagRule, props: Props, key: Key, type: string): ReactElement {
  const { children, value } = props
  const text = textIn(children)
  // An option notes the type of its value, for a bound `select`.
  const note: Work = (option) => void Reflect.set(option, VALUE, value)
  const converted = convertProps(tag, props, type === 'option' && typeof value !== 'string' && note)
  // React wants one string in the others. The parser drops a newline right after `<pre>`, where React's server prints comments for a boundary.
  if (type !== 'pre') converted.children = children == null ? undefined : (text ?? children)
  else if (children && typeof children === 'object' && (children as Props).kind !== 'raw')
    converted.children = [jsx(Suspense, {}), fragment({ children })]
  const result = finished(tag, converted, props, key, type)
  if (props.selected) selected.set(result, value ?? text)
  return result
}

export function textual(type: string, props: Props, key?: Key): ReactElement {
  return anyProps(finishTextual, type, props, key)
}

/** An element with an author's props, which a component of its own has yet to convert. */
export interface Held {
  tag: TagRule
  given: Props
}

function Eventful({ tag, given, type }: Held & { type: string }): ReactElement {
  const fromServer = inServerComponent() || useFromServer()
  const props = convertProps(tag, given, replayWork(given, fromServer), undefined, fromServer)
  return finished(tag, props, given, undefined, type)
}

const hold = (tag: TagRule, given: Props, key: Key, type: string): ReactElement =>
  jsx(Eventful, { tag, given, type }, key as string)

/** An element that may fire an event before hydration, such as an image's `load`, or that may get props from `AsChild`. */
export function eventful(type: string, props: Props, key?: Key): ReactElement {
  return anyProps(hold, type, props, key)
}
