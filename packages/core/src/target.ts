// What a target needs in order to give a tree the same meaning as every other target.

export { describe, development, fail, warn } from './errors'

export {
  checkKeys,
  itemsOf,
  lazyItemsOf,
  resolveChild,
  rootChild,
  type Resolved,
} from './tree/children'
export { plainText, repeatedKeys } from './tree/inspect'
export { identityOf, isNode, NO_PROPS, TreeNode } from './node/node'
export type {
  AnyNode,
  CatchNode,
  ComponentNode,
  ComponentTag,
  ElementNode,
  GateNode,
  HostNode,
  PortalNode,
  Props,
  RawNode,
} from './node/node'
export type { AnyComponent, Key } from './node/types'

export { taskOf, type Task } from './render/await'
export { useAttachEffect } from './render/effects'
export { currentInstance, rendering, useScope } from './render/current'
export { Instance, rootNode } from './render/instance'
export {
  batch,
  flush,
  flushSync,
  queueJob,
  queueRender,
  raise,
  renderNow,
} from './render/scheduler'
export { explainOverflow, nest } from './render/limits'
export { suspenseOf, type Scope } from './render/scope'
export { sourceOf } from './state/store'

export { remember } from './html/cache'
export { listenerOf, type Listener } from './html/events'
export { fieldStart, isChosen, isFieldProp, type FieldStart } from './html/fields'
export {
  attributeValue,
  checkHandler,
  isObjectProperty,
  isOverridden,
  ruleOf,
  type PropRule,
} from './html/props'
export { ASYNC_MARK, FALLBACK_MARK, GUARD_MARK } from './html/marks'
export { escapeRawText, escapeScriptAnywhere } from './html/raw-text'
export { styleDeclarations } from './html/style'
export {
  checkVoid,
  namespaceInside,
  namespaceOf,
  tagRuleOf,
  type Namespace,
  type TagRule,
} from './html/tags'

export { Attachment } from './dom/attachment'
export { isCustomProperty, needsProperty } from './dom/attributes'
export { isBound } from './dom/field'
export { deliver, setListener, setRearranging, type Listen } from './dom/listeners'
export { unhidden } from './dom/unhidden'
export { createElementIn, namespaceIn, parseMarkup } from './dom/create'
export { setProps, type ElementOwner } from './dom/props'
