/** @jsxImportSource solid-js */
import { ErrorBoundary } from 'solid-js'
// The lowest version's server lacks one of the two.
import * as web from 'solid-js/web'

let apps = 0

/** Solid 1 changes each click that reaches the document, which the other drivers must not see. */
export function countApps(change) {
  if ((apps += change)) web.delegateEvents(['click'])
  else web.clearDelegatedEvents()
}

export const providerOf = (context) => context.Provider

export const Boundary = (props) =>
  props.onError ? (
    <ErrorBoundary fallback={(error) => void props.onError(error)}>{props.children}</ErrorBoundary>
  ) : (
    <>{props.children}</>
  )
