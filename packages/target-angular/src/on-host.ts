// With an attribute as its selector, as in `<tr uiRow>`, a component takes the host element for its root.

import { useRef } from 'vdtree'
import { useLoan } from 'vdtree-embedding'
import {
  Attachment,
  currentInstance,
  fail,
  isNode,
  NO_PROPS,
  setProps,
  tagRuleOf,
  TreeNode,
  useAttachEffect,
} from 'vdtree/target'
import type { ComponentTag, ElementOwner, Instance, Props } from 'vdtree/target'

export interface HostTaker {
  /** Gives the host element the props of the root. It may call hooks. */
  takeHost(props: Props): void
}

const OfHost: ComponentTag = ({ props, content }) => {
  const { children: _, ...own } = props as Props
  ;(currentInstance() as Instance & { host: HostTaker }).host.takeHost(own)
  return content
}
OfHost.displayName = ''

const passing = new Map<string, WeakMap<ComponentTag, ComponentTag>>()

/** The component, with `onHost` applied to its output. */
function through(component: ComponentTag, name: string): ComponentTag {
  const known = passing.get(name) ?? passing.set(name, new WeakMap()).get(name)!
  if (!known.has(component)) {
    const tag: ComponentTag = (props, children) =>
      onHost(
        component.renderClass ? component.renderClass(props, children) : component(props, children),
        name,
      )
    tag.renderClass = undefined
    Reflect.deleteProperty(tag, 'name')
    known.set(component, Object.setPrototypeOf(tag, component) as ComponentTag)
  }
  return known.get(component)!
}

/** Some output, less its root element if that is a `name` too. Any other output goes inside the host. */
export function onHost(output: unknown, name: string): unknown {
  if (Array.isArray(output) && output.length === 1) return [onHost(output[0], name)]
  if (!isNode(output)) return output
  const { kind, tag, props, content, key } = output
  if (kind === 'component') return new TreeNode(kind, through(tag, name), props, content, key)
  if (kind === 'fragment') return onHost(content, name)
  if (kind !== 'element') return output
  if (tag === name) return new TreeNode('component', OfHost, { props, content }, undefined, key)
  return /^(input|textarea|img)$/.test(name)
    ? fail(
        `a component whose root is <${tag}> cannot be put on an <${name}>. Write it as an element`,
      )
    : output
}

/** Lends a root's props to the host, whose own attributes win, and keeps it in step if it is a field. */
export function useHost(host: Element, { value, checked, open, ...props }: Props): void {
  const owner = currentInstance() as ElementOwner
  const tag = tagRuleOf(host.localName, owner)
  const state = { value, checked, open }
  const field = useRef<[Attachment, Props]>()
  useLoan(tag.isField ? props : { ...props, ...state }, () => [null, host])
  useAttachEffect(() => {
    if (!tag.isField) return
    const [attachment = new Attachment(host, tag, owner), previous = NO_PROPS] = field.current ?? []
    const next = { ...state, type: host.getAttribute('type') ?? undefined }
    field.current = [attachment, next]
    setProps(host, tag, next, previous, owner)
    attachment.update(next)
  })
  useAttachEffect(() => () => field.current?.[0].release(), [])
}
