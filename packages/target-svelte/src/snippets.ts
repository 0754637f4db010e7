import type { AnyNode, Props } from 'vdtree/target'
import { guestFunction, guestNode } from './shared.js'

/** A snippet as Svelte calls it: with an anchor and a getter for each argument, or on a server a renderer and the values. */
export interface AnySnippet {
  (first: unknown, ...args: unknown[]): void
  /** On a function that is being tried as a snippet: says that it has turned out to be none. */
  onPlain?(): void
}

// A snippet looks like any other function. One that came from Svelte as a prop is taken for a
// snippet if the component shows it as a child, where a function would otherwise be an error.
const candidates = new WeakMap<object, object>()

/** A snippet that a component can call with arguments, or show as it is. */
export function callable(snippet: object): unknown {
  const call = guestFunction(snippet)
  candidates.set(call, snippet)
  return call
}

export function adoptSnippet(child: unknown): AnyNode | undefined {
  const snippet = candidates.get(child as object)
  return snippet && guestNode(snippet)
}

/** Notes the functions among some props as possible snippets. */
export function noteSnippets<P extends object | undefined>(props: P): P {
  for (const value of Object.values(props ?? {}))
    if (typeof value === 'function' && !candidates.has(value)) candidates.set(value, value)
  return props
}

/** The props of a Svelte tag as a component gets them. What is written inside the tag is surely a snippet. */
export function withSnippets(props: object): Record<string, unknown> {
  const { $$slots: written } = props as { $$slots?: Props }
  // The compiler adds props of its own, which start with `$$`.
  const entries = Object.entries(props)
    .filter(([name]) => !name.startsWith('$$'))
    .map(([name, value]) => {
      const isSnippet = typeof value === 'function' && (name === 'children' || written?.[name])
      return [name, isSnippet ? callable(value) : value]
    })
  return noteSnippets(Object.fromEntries(entries) as Record<string, unknown>)
}

/** Whether `callable` has made this function. */
export function isCallable(value: object): boolean {
  return (candidates.get(value) ?? value) !== value
}
