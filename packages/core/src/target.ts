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
export { identityOf, isNode, NO_PROPS, TreeNode } from './tree/node'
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
} from './tree/node'
export type { AnyComponent, Key } from './tree/types'

export { taskOf, type Task } from './component/await'
export { useAttachEffect } from './component/effects'
export { currentInstance, Instance, rendering, rootNode, useScope } from './component/instance'
export {
  batch,
  flush,
  flushSync,
  queueJob,
  queueRender,
  raise,
  renderNow,
} from './component/scheduler'
export { explainOverflow, nest } from './component/limits'
export { suspenseOf, type Scope } from './component/scope'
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

export { Attachment } from './element/attachment'
export { isCustomProperty, needsProperty } from './element/attributes'
export { isBound } from './element/field'
export { deliver, setRearranging, type Listen } from './element/listeners'
export { unhidden } from './element/unhidden'
export { createElementIn, namespaceIn, parseMarkup } from './element/create'
export { setProps, type ElementOwner } from './element/props'
