// An element whose props are known only at run time.

import type { ElementType, ReactElement } from 'react'
import { isPickyAbout, isTheirs, replayEvents } from 'vdtree-renderer'
import { landed, setProperty, withSourceLast } from 'vdtree-rules'
import { attributeValue, checkHandler, checkVoid, development, fail } from 'vdtree/target'
import { isFieldProp, isOverridden, listenerOf, needsProperty, ruleOf } from 'vdtree/target'
import { tagRuleOf, unhidden } from 'vdtree/target'
import type { Listener, PropRule, Props, TagRule } from 'vdtree/target'
import { optional } from '../optional'
import { childOf, element, failing, type Key, type ReactProps } from './content'
import { byHand, lasting, refWork, type Work } from './hand'
import { addListeners, takeHandler } from './listeners'
import { markupOf } from './markup'
import { bareValue, reactName } from './names'
import { withStyle } from './style'
import { withAttribute } from './values'

/** What a consumer may give that only React understands: an action, or a word about hydration. */
function isReactsOwn({ name }: PropRule, value: unknown): boolean {
  return typeof value === 'function'
    ? name === 'action' || name === 'formaction'
    : value === true && name === 'suppresshydrationwarning'
}

function propertyWork(rule: PropRule, value: unknown, text: unknown): Work {
  const { name } = rule
  return lasting(name, value, (given, before) => {
    const members = unhidden(given)
    // The browser has honoured a server's `autofocus`, and the user may have moved on since.
    const isNew = !before && !members.hasAttribute(name)
    if (rule.kind === 'boolean') members.toggleAttribute(name, !!text)
    setProperty(given, rule, value, isNew)
    return () => {
      if (!members.isConnected) return
      members.removeAttribute(name)
      setProperty(given, rule, undefined, false)
    }
  })
}

function convertAttribute(converted: ReactProps, rule: PropRule, text: string | true): void {
  const { name, kind } = rule
  const isBeyondReact =
    kind === 'url'
      ? text === '' && name !== 'href'
      : kind === 'boolean'
        ? text !== true
        : kind === 'text' && isPickyAbout(name) && !(+text >= 1)
  if (isBeyondReact) {
    if (kind === 'boolean') converted[name] = true
    withAttribute(converted, name, text as string)
  } else if (name !== 'selected')
    converted[reactName(rule)] = text === true ? bareValue(rule) : text
  if (name === 'contenteditable') converted.suppressContentEditableWarning = true
}

/** The props for React that give an element the meaning of `props`, but for a field's state. `work` comes before the ref. */
export function convertProps(
  tag: TagRule,
  props: Props,
  work?: Work | false,
  listeners?: Listener[],
  fromServer = (optional.owner as { fromServer?: boolean } | undefined)?.fromServer,
): ReactProps {
  const owner = optional.owner!
  const converted: ReactProps = {}
  let properties: Work[] | undefined
  if (tag.name === 'img') props = withSourceLast(props)
  for (const prop in props) {
    const value = props[prop]
    if (value == null) continue
    if (prop === 'children') {
      converted.children = value
      continue
    }
    const rule = ruleOf(prop, owner)
    const { kind } = rule
    if (kind === 'reserved' || isOverridden(rule, props) || isFieldProp(tag, rule, value)) continue
    if (kind === 'event') {
      if (development && process.env.NODE_ENV !== 'production') checkHandler(rule, value, owner)
      takeHandler(converted, prop, listenerOf(prop, value), (listeners ??= []))
    } else if (kind === 'style') {
      converted.style = value
      withStyle(converted, tag.name === 'form')
    } else if (isReactsOwn(rule, value)) converted[reactName(rule)] = value
    else {
      const text = attributeValue(rule, value, owner)
      // In a browser React would focus it before it has its listeners.
      if (rule.name === 'autofocus' && !fromServer && typeof document === 'object')
        converted.suppressHydrationWarning = true
      else if (text !== null) convertAttribute(converted, rule, text)
      if (needsProperty(rule)) (properties ??= []).push(propertyWork(rule, value, text))
    }
  }
  if (listeners) addListeners(converted, listeners)
  if (isTheirs(tag.name, 'open', props)) converted.suppressHydrationWarning = true
  if (work) byHand(converted, work)
  if (properties) for (const one of properties) byHand(converted, one)
  return props.ref ? byHand(converted, refWork(props.ref)) : converted
}

/** Dispatches the events that a server's element has had before its hydration. */
export function replayWork(props: Props, fromServer: boolean): Work | false {
  return fromServer && lasting('replay', 0, (element) => replayEvents(element, props))
}

/** Gives a field's props for React, but for its state and its ref. `listeners` are those of its binding. */
export type ConvertField = (
  given: Props,
  listeners: Listener[] | undefined,
  tag: TagRule,
  fromServer: boolean,
) => ReactProps

export const convertField: ConvertField = (given, listeners, tag, fromServer) =>
  convertProps(
    tag,
    given.ref ? { ...given, ref: null } : given,
    replayWork(given, fromServer),
    listeners,
    fromServer,
  )

/** Only SVG has names with capitals, and none starts with one. */
export const typeFor = ({ name }: TagRule, written: string): string =>
  written === name || /^[a-z]\w*$/.test(written) ? written : name

/** An element with an author's props, which `finish` makes from those that have landed. */
export function anyProps(
  finish: (tag: TagRule, props: Props, key: Key, type: string) => ReactElement,
  type: string,
  given: Props,
  key: Key,
): ReactElement {
  const { owner } = optional
  try {
    const tag = tagRuleOf(type, owner!)
    let props = landed(given)
    const markup = props.outerHTML ?? props.innerHTML
    if (markup != null && (markup as { kind?: string }).kind !== 'raw')
      fail('innerHTML and outerHTML take only raw()', owner)
    if ((markup ?? props.dangerouslySetInnerHTML) != null && props.children != null)
      fail(`<${type}> has both children and markup`, owner)
    if (props.outerHTML) return childOf(markup) as ReactElement
    if (markup) props = { ...props, children: markup }
    checkVoid(tag, props.children, owner!)
    return finish(tag, props, key, typeFor(tag, type))
  } catch (error) {
    return failing(error)
  }
}

/** The element, from its converted props. */
export function finished(
  tag: TagRule,
  converted: ReactProps,
  { dangerouslySetInnerHTML: markup }: Props,
  key: Key,
  type: string,
): ReactElement {
  if (tag.isVoid) converted.children = undefined
  else if (markup != null)
    converted.dangerouslySetInnerHTML = markupOf((markup as { __html?: string }).__html ?? '')
  return element(type as ElementType, converted, key)
}

const finishPlain: Parameters<typeof anyProps>[0] = (tag, props, key, type) =>
  finished(tag, convertProps(tag, props), props, key, type)

/** An element that is no more than its attributes, its listeners and its children. */
export function spread(type: string, props: Props, key?: Key): ReactElement {
  return anyProps(finishPlain, type, props, key)
}
