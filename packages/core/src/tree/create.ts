import { rendering } from '../render/current'
import { describe, development, fail } from '../errors'
import { STAND_INS } from '../keys'
import { isNode, TreeNode, type AnyNode, type ComponentTag, type Props } from '../node/node'
import { withDefaults } from '../node/defaults'
import { landed } from '../node/landed'
import { raw } from '../node/raw'
import type { Child, Key } from '../node/types'

/** Groups children without an element around them. */
export function Fragment(props: { children?: Child }): Child {
  return props.children
}

export function isMarkupProp(name: string): boolean {
  return name === 'innerHTML' || name === 'outerHTML' || name === 'dangerouslySetInnerHTML'
}

type WithStandIns = { [STAND_INS]?: WeakMap<object, unknown> }

/** React's `memo`, `forwardRef` and `lazy`, and Vue's components. JSON can hold neither a symbol nor a function. */
function isHostComponent(tag: unknown): boolean {
  const { $$typeof, props, setup, render, ssrRender } = Object(tag)
  return typeof $$typeof === 'symbol'
    ? !props
    : typeof (setup ?? render ?? ssrRender) === 'function'
}

/** Builds the node for `h` and the JSX runtimes. The node owns `props` from here on. */
export function createNode(
  tag: unknown,
  props: Props,
  content: unknown,
  key: unknown,
  mayHaveMarkup = true,
): AnyNode {
  const ownKey = (key ?? undefined) as Key | undefined
  if (typeof tag === 'string') {
    props = landed(props)
    return mayHaveMarkup &&
      (props.innerHTML ?? props.outerHTML ?? props.dangerouslySetInnerHTML) != null
      ? withMarkup(tag, props, content, ownKey)
      : new TreeNode('element', tag, props, content, ownKey)
  }
  if (tag === Fragment) return new TreeNode('fragment', tag, props, content, ownKey)
  tag = (TreeNode as WithStandIns)[STAND_INS]?.get(tag as object) ?? tag
  if (typeof tag !== 'function') {
    if (isHostComponent(tag)) return new TreeNode('host', tag, props, undefined, ownKey)
    fail(
      `${describe(tag)} is not a valid tag`,
      rendering,
      development &&
        process.env.NODE_ENV !== 'production' &&
        (tag === undefined
          ? 'Check the import: is the component exported, and under that name?'
          : 'A tag is an element name, a component or Fragment. Write a node as {node}, not <Node />.'),
    )
  }
  return componentNode(tag as ComponentTag, props, content, ownKey)
}

export function componentNode(
  tag: ComponentTag,
  props: Props,
  content: unknown,
  key?: Key,
): AnyNode {
  if (tag.defaultProps) content = (props = withDefaults(props, tag.defaultProps)).children
  return new TreeNode('component', tag, props, content, key)
}

/** Turns the props that carry markup into a `raw` node, so that no target has to know them. */
function withMarkup(tag: string, props: Props, content: unknown, key: Key | undefined): AnyNode {
  const markup =
    props.outerHTML ??
    props.innerHTML ??
    raw((props.dangerouslySetInnerHTML as { __html?: string }).__html ?? '')
  if (!isNode(markup) || markup.kind !== 'raw')
    fail('innerHTML and outerHTML take only raw()', rendering)
  if (content != null) fail(`<${tag}> has both children and markup`, rendering)
  return props.outerHTML
    ? new TreeNode('raw', markup.tag, markup.props, undefined, key)
    : new TreeNode('element', tag, props, markup, key)
}
