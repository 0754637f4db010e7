// What only vdtree can show: a test's own components, and elements that are not plain. They run in a component
// that is built with the library, and what is inside them is the host's markup again.

import { h, mergeProps, type Child } from 'vdtree'
import { isNode, itemsOf, TreeNode, type Props } from 'vdtree/target'

type Show = (tree: unknown) => Child

function hasComponent(content: unknown): boolean {
  if (isNode(content)) return content.kind === 'component' || hasComponent(content.content)
  return typeof content === 'function' || !!itemsOf(content)?.some(hasComponent)
}

/** `rest` has the props that an `AsChild` around it has added. */
function run(child: unknown, show: Show, rest: Props): unknown {
  if (!isNode(child)) return child
  const { kind, tag, content, key } = child
  const props = Object.keys(rest).length ? (mergeProps(child.props, rest) as Props) : child.props
  if (child.kind === 'component') {
    const component = child.tag
    const output = component.renderClass
      ? component.renderClass(props, child.children)
      : component(props, child.children)
    return output instanceof Promise ? output.then(show) : show(output)
  }
  return new TreeNode(kind, tag, props, hasComponent(content) ? show(content) : content, key)
}

export const workFor = (child: unknown): object => ({
  run: (show: Show, rest: Props) => run(child, show, rest),
})

const Call = ({ make, args }: { make(...args: unknown[]): unknown; args: unknown[] }): Child =>
  make(...args) as Child

/** A slot's function, called in a component so that the state that it reads is followed. */
export const later =
  (make: (...args: unknown[]) => unknown) =>
  (...args: unknown[]): Child =>
    h(Call, { make, args })
