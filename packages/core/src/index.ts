export { Fragment } from './tree/create'
export { h, h as createElement } from './tree/h'
export { raw } from './node/raw'
export type {
  Child,
  ComponentClass,
  ComponentType,
  FunctionComponent,
  HostChildren,
  Key,
  PropsOf,
  Ref,
  Tree,
  VNode,
} from './node/types'

export { withState, type Stateful } from './render/with-state'
export { derive } from './state/derive'
export { createState, isBinding } from './state/handle'
export type { Binding, ReadonlyState, State, Store } from './state/types'

export { useEffect, useLayoutEffect, type Effect } from './render/effects'
export {
  useCallback,
  useId,
  useMemo,
  useReducer,
  useRef,
  useState,
  type Dispatch,
  type SetStateAction,
} from './render/hooks'

export { AsChild } from './builtins/as-child'
export { Component } from './builtins/class'
export {
  useCollection,
  useCollectionItem,
  type Collection,
  type CollectionItem,
} from './builtins/collection'
export { createContext, useContext, type Context } from './builtins/context'
export { ErrorBoundary } from './builtins/error-boundary'
export { useSyncExternalStore } from './builtins/external-store'
export { useImperativeHandle } from './builtins/handle'
export { lazy } from './builtins/lazy'
export { memo } from './builtins/memo'
export { mergeProps } from './builtins/merge-props'
export { Portal } from './builtins/portal'
export { usePresence } from './builtins/presence'
export { Slot, slotsOf, type Slots } from './builtins/slots'
export { Suspense } from './builtins/suspense'

export type { ClassValue } from './html/class'
export type { StyleObject } from './jsx/attributes'
export type { EventHandler, TargetedEvent } from './jsx/events'
export type { HtmlProps, TagProps } from './jsx/html'
export type { CustomElements, JSX } from './jsx/namespace'
