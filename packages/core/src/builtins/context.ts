import { currentInstance, provide } from '../render/current'
import { lookUp } from '../render/scope'
import { describe, fail } from '../errors'
import type { Child } from '../node/types'

/** A value that components give to everything below them. */
export interface Context<T> {
  readonly defaultValue: T
  /** Gives `value` to its children. */
  readonly Provider: (props: { value: T; children?: Child }) => Child
  /** Calls its child with the value. */
  readonly Consumer: (props: { children: (value: T) => Child }) => Child
}

/**
 * Makes a context. Components with no `Provider` above them get `defaultValue`.
 *
 * @example
 * const Theme = createContext('light')
 * const Label = () => <span class={useContext(Theme)} />
 * const App = () => <Theme.Provider value="dark"><Label /></Theme.Provider>
 */
export function createContext<T>(defaultValue: T): Context<T> {
  const context: Context<T> = {
    defaultValue,
    Provider({ value, children }) {
      provide(context, value)
      return children
    },
    Consumer({ children }) {
      if (typeof children !== 'function') {
        fail(
          `the child of a Consumer must be a function, not ${describe(children)}`,
          currentInstance(),
        )
      }
      return children(useContext(context))
    },
  }
  return context
}

/** The value of the nearest `Provider`. The component renders again when it changes. */
export function useContext<T>(context: Context<T>): T {
  const instance = currentInstance()
  if (!context?.Provider)
    fail(`useContext() takes the result of createContext(), not ${describe(context)}`, instance)
  ;(instance.contexts ??= []).push(context)
  const entry = lookUp(instance.scope, context)
  return entry ? (entry.value as T) : context.defaultValue
}
