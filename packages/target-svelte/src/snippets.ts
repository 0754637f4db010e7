import type { Snippet } from 'svelte'
import { currentInstance, TreeNode } from 'vdtree/target'
import type { AnyNode, ComponentTag, Instance, Props } from 'vdtree/target'

export type AnySnippet = Snippet<[unknown, unknown, unknown, unknown, unknown, unknown]>

/** Svelte's own contexts and the way to show a snippet, which a root gives its components. */
export interface SnippetHost {
  /** `lent` is what `AsChild` has for the snippet's element. */
  showSnippet(snippet: AnySnippet, args: unknown[], lent: Props): unknown
}

const ARGUMENTS = /* @__PURE__ */ Symbol('arguments')

// A snippet looks like any other function. One that came from Svelte as a prop is taken for a
// snippet if the component shows it as a child, where a function would otherwise be an error.
const candidates = new WeakMap<object, object>()
const nodes = new WeakMap<object, AnyNode>()
const callables = new WeakMap<object, (...args: unknown[]) => AnyNode>()

function viewOf(snippet: object): ComponentTag {
  const view: ComponentTag = ({ [ARGUMENTS]: args, ...lent }: Record<PropertyKey, unknown>) => {
    const { host } = currentInstance() as Instance & { host: SnippetHost }
    return host.showSnippet(snippet as AnySnippet, (args ?? []) as unknown[], lent)
  }
  view.displayName = ''
  return view
}

/** The node for a snippet. Each has a component of its own, so another snippet mounts afresh. */
export function snippetNode(snippet: object, args?: unknown[]): AnyNode {
  if (!nodes.has(snippet))
    nodes.set(snippet, new TreeNode('component', viewOf(snippet), {}, undefined, undefined))
  const node = nodes.get(snippet)!
  return args
    ? new TreeNode(
        'component',
        node.tag as ComponentTag,
        { [ARGUMENTS]: args },
        undefined,
        undefined,
      )
    : node
}

/** A snippet that a component can call with arguments, or show as it is. */
export function callable(snippet: object): unknown {
  if (!callables.has(snippet)) {
    callables.set(snippet, (...args) => snippetNode(snippet, args))
    candidates.set(callables.get(snippet)!, snippet)
  }
  return callables.get(snippet)
}

export function adoptSnippet(child: unknown): AnyNode | undefined {
  const snippet = candidates.get(child as object)
  return snippet && snippetNode(snippet)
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
