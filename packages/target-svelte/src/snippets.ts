import type { Snippet } from 'svelte'
import {
  currentInstance,
  TreeNode,
  type AnyNode,
  type ComponentTag,
  type Instance,
} from 'vdtree/target'

/** Svelte's own contexts and the way to show a snippet, which a root gives its components. */
export interface SnippetHost {
  showSnippet(snippet: Snippet): unknown
}

// A snippet looks like any other function. One that came from Svelte as a prop is taken for a
// snippet if the component shows it as a child, where a function would otherwise be an error.
const candidates = new WeakSet<object>()
const nodes = new WeakMap<object, AnyNode>()

function viewOf(): ComponentTag {
  const view: ComponentTag = (props) => {
    const { host } = currentInstance() as Instance & { host: SnippetHost }
    return host.showSnippet(props.snippet as Snippet)
  }
  view.displayName = ''
  return view
}

/** The node for a snippet. Each has a component of its own, so another snippet mounts afresh. */
function snippetNode(snippet: object): AnyNode {
  let node = nodes.get(snippet)
  if (!node)
    nodes.set(
      snippet,
      (node = new TreeNode('component', viewOf(), { snippet }, undefined, undefined)),
    )
  return node
}

export function adoptSnippet(child: unknown): AnyNode | undefined {
  return candidates.has(child as object) ? snippetNode(child as object) : undefined
}

/** Notes the functions among some props as possible snippets. */
export function noteSnippets<P extends object | undefined>(props: P): P {
  for (const value of Object.values(props ?? {}))
    if (typeof value === 'function') candidates.add(value)
  return props
}

/** The props of a Svelte tag as a component gets them. There, `children` is always a snippet. */
export function withSnippets(props: object): Record<string, unknown> {
  const { children, ...rest } = noteSnippets(props) as Record<string, unknown>
  // The compiler adds props of its own, which start with `$$`.
  const own = Object.fromEntries(Object.entries(rest).filter(([name]) => !name.startsWith('$$')))
  return children === undefined
    ? own
    : { ...own, children: typeof children === 'function' ? snippetNode(children) : children }
}
