// Stands in for `react` in the interpreter that comes with a built library's `h`, so that an app without React can import that.

import type * as React from 'react'
import type * as Dom from 'react-dom'
import type * as Runtime from 'react/jsx-runtime'

export type Api = typeof React & typeof Runtime & Pick<typeof Dom, 'createPortal'>

export let Children: Api['Children'], Component: Api['Component'], Fragment: Api['Fragment']
export let Suspense: Api['Suspense'], version: string, memo: Api['memo']
export let cloneElement: Api['cloneElement'], createElement: Api['createElement']
export let createContext: Api['createContext'], createPortal: Api['createPortal']
export let isValidElement: Api['isValidElement'], jsx: Api['jsx'], jsxs: Api['jsxs']
export let useContext: Api['useContext'], useEffect: Api['useEffect'], useId: Api['useId']
export let useImperativeHandle: Api['useImperativeHandle'], useMemo: Api['useMemo']
export let useInsertionEffect: Api['useInsertionEffect'], useState: Api['useState']
export let useSyncExternalStore: Api['useSyncExternalStore']

export function connect(api: Api): void {
  ;({ Children, Component, Fragment, Suspense, version, memo, cloneElement, createElement } = api)
  ;({ createContext, createPortal, isValidElement, jsx, jsxs, useContext, useEffect, useId } = api)
  ;({ useImperativeHandle, useMemo, useInsertionEffect, useState, useSyncExternalStore } = api)
}
