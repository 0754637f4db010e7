// A guest is a host's own content inside a tree: a snippet, a template, or what is written inside a tag.

import { currentInstance, TreeNode } from 'vdtree/target'
import type { AnyNode, ComponentTag, Instance, Props } from 'vdtree/target'

/** What a root that embeds a renderer gives its components. */
export interface GuestHost<Source> {
  /** Renders for a guest, and may call hooks. `lent` is what `AsChild` has for the guest's element. */
  showGuest(source: Source, args: unknown[], lent: Props): unknown
}

const ARGUMENTS = /* @__PURE__ */ Symbol('arguments')

const nodes = new WeakMap<object, AnyNode>()

function viewOf(source: object): ComponentTag {
  const view: ComponentTag = ({ [ARGUMENTS]: args, ...lent }: Record<PropertyKey, unknown>) => {
    const { host } = currentInstance() as Instance & { host: GuestHost<object> }
    return host.showGuest(source, (args ?? []) as unknown[], lent)
  }
  view.displayName = ''
  return view
}

/** The node for a guest. Each source has a component of its own, so another one mounts afresh. */
export function guestNode(source: object, args?: unknown[]): AnyNode {
  if (!nodes.has(source))
    nodes.set(source, new TreeNode('component', viewOf(source), {}, undefined, undefined))
  const node = nodes.get(source)!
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

const callables = new WeakMap<object, (...args: unknown[]) => AnyNode>()

/** A function that gives a guest's node for some arguments. It is the same one each time. */
export function guestFunction(source: object): (...args: unknown[]) => AnyNode {
  if (!callables.has(source)) callables.set(source, (...args) => guestNode(source, args))
  return callables.get(source)!
}
