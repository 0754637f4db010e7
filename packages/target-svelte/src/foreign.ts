import { createAttachmentKey } from 'svelte/attachments'
import { useMemo } from 'vdtree'
import type { ComponentTag, Listener, Props } from 'vdtree/target'
import { foreign } from './Foreign.svelte'
import { guestNode, setRef, toHostProps } from './shared.js'
import { isCallable } from './snippets.js'

const REF = /* @__PURE__ */ createAttachmentKey()

/** Under both names, since a component may declare `onClose` or spread `onclose`. */
function svelteListener({ type, capture, handler }: Listener, prop: string): Props {
  return { [prop]: handler, [`on${type}${capture ? 'capture' : ''}`]: handler }
}

/** The tag that shows a Svelte component in a tree. A ref reaches the element that its props are spread on. */
export function standIn(component: object): ComponentTag {
  // A snippet is a component as it is.
  if (isCallable(component)) return component as ComponentTag
  const tag: ComponentTag = (given) => {
    const { children, ref, ...props } = toHostProps(given, svelteListener)
    const attachment = useMemo(() => (element: Element) => setRef(ref, element), [ref])
    const all = ref ? { ...props, [REF]: attachment } : props
    return guestNode(foreign, [component, all, children])
  }
  tag.displayName = ''
  return tag
}
