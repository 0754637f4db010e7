// The exports of `react`.
export { useCallback, useEffect, useImperativeHandle, useLayoutEffect, useMemo } from 'vdtree'
export { useReducer, useRef, useState, useSyncExternalStore } from 'vdtree'
export { Children } from './children'
export { Component, PureComponent } from './class'
export { cloneElement, createContext, createElement, createRef, forwardRef } from './elements'
export { isValidElement, lazy, memo, Suspense } from './elements'
export { Fragment, Fragment as Profiler, Fragment as StrictMode } from './elements'
export { startTransition, use, useContext, useDebugValue, useDeferredValue } from './hooks'
export { useEffectEvent, useId, useInsertionEffect, useTransition } from './hooks'

export const version = '19.2.0'
