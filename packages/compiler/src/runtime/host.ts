// Copied into built packages: what lets their users do without vdtree's own terms.

import { createState, h, isBinding, useLayoutEffect, useRef, useState } from 'vdtree'
import type { Binding, Child, FunctionComponent } from 'vdtree'
import { callbackOf } from './callback'

export type { AllProps, BoundValue, Detail, HostProps, Listeners } from './host-types'

type Props = Record<string, unknown>

interface Model {
  name: string
  /** Stands in for a missing value, as a binding always has one. */
  empty?: unknown
  isOptional: boolean
}

/** The binding for one prop. With `isControlled`, a host that gives both value and callback has the last word. */
function useModel(
  props: Props,
  { name, empty, isOptional }: Model,
  isControlled: boolean,
): unknown {
  const given = props[name]
  const latest = useRef(props)
  const [[shown, binding]] = useState(() => {
    const state = createState(given === undefined ? empty : given)
    function write(_: unknown, value: unknown): void {
      const onChange = latest.current[callbackOf(name)] as ((value: unknown) => void) | undefined
      // Shown at once: going back to the old value until the host has rendered would move the caret.
      state.set(value)
      onChange?.(value)
      if (isControlled && onChange)
        setTimeout(() => latest.current[name] !== undefined && state.set(latest.current[name]))
    }
    return [state, state.bind((value) => value, write)] as const
  })
  useLayoutEffect(() => {
    const hasChanged = !Object.is(given, latest.current[name])
    latest.current = props
    if (hasChanged) shown.set(given === undefined ? empty : given)
  })
  if (isBinding(given as Binding<unknown>)) return given
  return given === undefined && isOptional && !props[callbackOf(name)] ? undefined : binding
}

/** A component that takes `value` and `onValueChange` where `component` takes a binding as `value`. */
export function withModels(
  component: FunctionComponent<Props>,
  models: Model[],
  isControlled: boolean,
): FunctionComponent<Props> {
  function WithModels(props: Props): Child {
    const inner = { ...props }
    for (const model of models) {
      inner[model.name] = useModel(props, model, isControlled)
      delete inner[callbackOf(model.name)]
    }
    return h(component, inner)
  }
  WithModels.displayName = `bound ${component.displayName ?? component.name}`
  return WithModels
}
