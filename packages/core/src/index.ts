export { Fragment } from './tree/create'
export { h, h as createElement } from './tree/h'
export { raw } from './tree/raw'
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
} from './tree/types'

export { withState, type Stateful } from './component/with-state'
export { derive } from './state/derive'
export { createState, isBinding } from './state/handle'
export type { Binding, ReadonlyState, State, Store } from './state/types'

export { useEffect, useLayoutEffect, type Effect } from './component/effects'
export {
  useCallback,
  useId,
  useMemo,
  useReducer,
  useRef,
  useState,
  type Dispatch,
  type SetStateAction,
} from './component/hooks'

export { AsChild } from './components/as-child'
export { Component } from './components/class'
export { createContext, useContext, type Context } from './components/context'
export { ErrorBoundary } from './components/error-boundary'
export { useImperativeHandle } from './components/handle'
export { lazy } from './components/lazy'
export { memo } from './components/memo'
export { mergeProps } from './components/merge-props'
export { Portal } from './components/portal'
export { Slot, slotsOf, type Slots } from './components/slots'
export { Suspense } from './components/suspense'

export type { ClassValue } from './html/class'
export type { StyleObject } from './jsx/attributes'
export type { EventHandler, TargetedEvent } from './jsx/events'
export type { HtmlProps, TagProps } from './jsx/html'
export type { CustomElements, JSX } from './jsx/namespace'
