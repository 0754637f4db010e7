import {
  HABIT,
  isPickyAbout,
  isTheirs,
  reactPropsFor,
  withSourceLast,
  type EditableContent,
} from 'vdtree-border'
import {
  attributeValue,
  checkHandler,
  development,
  isBound,
  isCustomProperty,
  isFieldProp,
  isObjectProperty,
  isOverridden,
  listenerOf,
  needsProperty,
  ruleOf,
} from 'vdtree/target'
import type { Listener, PropRule, Props, TagRule } from 'vdtree/target'
import { refFor, type ByHand } from './attach'
import { FURTHER_EVENTS, relayTo } from './events'
import type { ReactInstance } from './instance'
import { bareValue, reactName } from './names'
import { reactStyle } from './style'

export type ReactProps = Record<string, unknown>

type Share = 'own' | 'borrowed'

const DELIVER_INPUT: Listener = { type: 'input', capture: false, handler() {} }

/** Values that React drops, warns about or takes for a boolean. */
function isBeyondReact({ name, kind }: PropRule, text: string | true): boolean {
  if (kind === 'url') return text === '' && name !== 'href'
  if (kind === 'boolean') return text !== true
  return kind === 'text' && !(+text >= 1) && isPickyAbout(name)
}

/** What a consumer may give that only React understands: an action, or a word about hydration. */
function isReactsOwn({ name }: PropRule, value: unknown): boolean {
  return typeof value === 'function'
    ? name === 'action' || name === 'formaction'
    : value === true && name === 'suppresshydrationwarning'
}

/** The props for React that give an element the meaning of `props`, but for children and field state. */
export function convertProps(
  tag: TagRule,
  props: Props,
  owner: ReactInstance,
  content?: EditableContent,
): ReactProps {
  const converted: ReactProps = {}
  if (tag.name === 'img' && !owner.fromServer) props = withSourceLast(props)
  let byHand: ByHand | undefined = tag.isField || content !== undefined ? { content } : undefined
  let listeners: Listener[] | undefined =
    tag.isField && isBound(props) ? [DELIVER_INPUT] : undefined

  for (const prop in props) {
    const value = props[prop]
    if (value == null || prop === 'children') continue
    const rule = ruleOf(prop, owner)
    if (isOverridden(rule, props)) continue
    let share: Share | undefined
    if (rule.kind === 'reserved') {
      if (prop === 'ref') byHand ??= {}
    } else if (rule.kind === 'event') {
      if (development && process.env.NODE_ENV !== 'production') checkHandler(rule, value, owner)
      const listener = typeof document === 'object' && listenerOf(prop, value)
      if (listener && reactPropsFor(listener.type)) (listeners ??= []).push(listener)
      else if (listener) {
        share = 'own'
        const handler = (listener.handler as { [HABIT]?: Listener['handler'] })[HABIT]
        const type = handler && FURTHER_EVENTS[listener.type]
        if (type) (listeners ??= []).push({ ...listener, type, handler })
      }
    } else if (tag.name === 'form' && !owner.fromServer && rule.kind === 'style') {
      // A field's name may hide the member that React would use.
      share = 'borrowed'
    } else if (rule.kind === 'style') share = convertStyle(converted, value, owner)
    else if (isReactsOwn(rule, value)) converted[reactName(rule, owner)] = value
    else if (tag.isCustom) share = convertCustom(converted, tag, rule, value, owner)
    else if (isFieldProp(tag, rule, value)) share = 'own'
    else share = convertAttribute(converted, tag, rule, value, owner)
    if (share) ((byHand ??= {})[share] ??= {})[prop] = value
  }

  if (listeners) {
    const relay = relayTo(() => listeners!)
    for (const { type } of listeners) {
      const [bubble, capture] = reactPropsFor(type)!
      converted[bubble] = converted[capture] = relay
    }
  }
  if (
    owner.fromServer &&
    ['open', 'style', 'hidden'].some((name) => isTheirs(tag.name, name, props))
  )
    converted.suppressHydrationWarning = true
  if (byHand) converted.ref = refFor(tag, props, byHand, owner)
  return converted
}

// Each of these writes what React can take, and says whether the prop needs work by hand.
// A server has only React, so there React gets as much as it can print.

function convertStyle(
  converted: ReactProps,
  value: unknown,
  owner: ReactInstance,
): 'borrowed' | undefined {
  const { object, isExact } = reactStyle(value, owner)
  if (isExact || owner.fromServer) converted.style = object
  return isExact ? undefined : 'borrowed'
}

function convertAttribute(
  converted: ReactProps,
  tag: TagRule,
  rule: PropRule,
  value: unknown,
  owner: ReactInstance,
): Share | undefined {
  const text = attributeValue(rule, value, owner)
  // An option notes the type of its value, for a bound `select`.
  const isOwn = needsProperty(rule) || (tag.name === 'option' && rule.name === 'value')
  if (text !== null) {
    if (isBeyondReact(rule, text)) {
      if (owner.fromServer && rule.kind === 'boolean') converted[rule.name] = true
      if (owner.fromServer) converted.suppressHydrationWarning = true
      return 'borrowed'
    }
    if (!needsProperty(rule) || (owner.fromServer && rule.name !== 'selected')) {
      converted[reactName(rule, owner)] = text === true ? bareValue(rule) : text
    }
    if (rule.name === 'contenteditable') converted.suppressContentEditableWarning = true
  }
  return isOwn ? 'own' : undefined
}

/** React 18 sets only attributes on a custom element, and 19 guesses. Either way we write last. */
function convertCustom(
  converted: ReactProps,
  tag: TagRule,
  rule: PropRule,
  value: unknown,
  owner: ReactInstance,
): 'own' {
  const prototype =
    (!owner.fromServer && (customElements.get(tag.name)?.prototype as object | undefined)) ||
    undefined
  if (!(prototype ? isCustomProperty(prototype, rule, value) : isObjectProperty(rule, value))) {
    const text = attributeValue(rule, value, owner)
    if (text !== null) converted[rule.name] = text === true ? '' : text
  }
  return 'own'
}
