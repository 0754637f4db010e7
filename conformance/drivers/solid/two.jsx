/** @jsxImportSource solid-js */
import { Errored } from 'solid-js'

export function countApps() {}

export const providerOf = (context) => context

export const Boundary = (props) =>
  props.onError ? (
    <Errored fallback={(error) => void props.onError(error())}>{props.children}</Errored>
  ) : (
    <>{props.children}</>
  )
