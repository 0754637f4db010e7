import { attributeValue, isCustomProperty, isObjectProperty, isOverridden } from 'vdtree/target'
import { NO_PROPS, ruleOf, setProps } from 'vdtree/target'
import type { ElementOwner, Props, TagRule } from 'vdtree/target'
import type { ReactInstance } from '../components/instance'
import type { ReactProps } from '../elements/content'
import { lasting } from '../elements/hand'
import { convertProps } from '../elements/props'

/** React 18 sets only attributes on a custom element, and 19 guesses at properties. So we set the props ourselves, after React. */
export function convertCustom(tag: TagRule, props: Props, instance: ReactInstance): ReactProps {
  const { fromServer } = instance
  const owner = instance as unknown as ElementOwner
  const prototype = fromServer ? undefined : (customElements.get(tag.name)?.prototype as object)
  const [own, others, attributes]: [ReactProps, ReactProps, ReactProps] = [{}, {}, {}]
  for (const prop in props) {
    const [value, rule] = [props[prop], ruleOf(prop, owner)]
    if (/^(reserved|event|style)$/.test(rule.kind) || rule.name === 'suppresshydrationwarning')
      others[prop] = value
    else if (value != null && !isOverridden(rule, props)) {
      own[prop] = value
      if (prototype ? isCustomProperty(prototype, rule, value) : isObjectProperty(rule, value))
        continue
      const text = attributeValue(rule, value, owner)
      if (text !== null) attributes[rule.name] = text === true ? '' : text
    }
  }
  const work = lasting('custom', [own, fromServer], (element, before) => {
    const [old = NO_PROPS, wasFromServer] = (before?.value ?? []) as [Props?, boolean?]
    // After hydration React removes the attributes that were there for the server's HTML, so set them all again.
    if (wasFromServer && !fromServer) setProps(element, tag, own, NO_PROPS, owner)
    setProps(element, tag, own, old, owner)
  })
  return { ...attributes, ...convertProps(tag, others, work) }
}
