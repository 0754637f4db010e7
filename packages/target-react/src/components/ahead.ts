// React's server has no error boundaries. So there, and again while hydrating, what an
// `ErrorBoundary` guards is rendered here and now, where its errors can be caught.

import { cloneElement, Fragment, isValidElement, type ReactNode } from 'react'
import { isNode, taskOf, type ComponentNode, type Instance } from 'vdtree/target'
import { Failing } from '../elements/content'
import { Catch, Gate } from './boundaries'
import { ReactInstance } from './instance'
import { plainTypes, showPlain, type PlainProps } from './plain'
import { compiledType, refresh, showCompiled, type Show } from './view'

export function renderAhead(node: ComponentNode, parent: ReactInstance, show: Show): ReactInstance {
  const instance = new ReactInstance(node, parent)
  instance.fromServer = instance.rendersAhead = true
  instance.level = parent.level ?? 0
  refresh(instance, node, parent.innerScope, show)
  return instance
}

/** Converts an instance's output. If it is an `ErrorBoundary` whose content throws, converts its fallback instead. */
export function guarded(instance: ReactInstance, convert: () => ReactNode, show: Show): ReactNode {
  const { output, rendersAhead = false } = instance
  const guard = instance.fromServer && isNode(output) && output.kind === 'catch' && output
  instance.rendersAhead ||= !!guard
  try {
    return convert()
  } catch (error) {
    if (!guard) throw error
    guard.props.onError(error)
    instance.rendersAhead = rendersAhead
    return show(instance)
  } finally {
    instance.rendersAhead = false
  }
}

/** Renders the components in some compiled output now. Content that React may show later, twice or never is left alone. */
function withAhead(child: ReactNode, parent: ReactInstance): ReactNode {
  if (!isValidElement<Partial<PlainProps> & { children?: ReactNode }>(child)) return child
  const { type, props } = child
  const { node, children } = props
  if (type === Failing) Failing(props as never)
  if (type === Fragment || type === Catch || type === Gate || typeof type === 'string') {
    if (!children || typeof children !== 'object') return child
    const inner = [children].flat().map((item) => withAhead(item, parent))
    return cloneElement(child, undefined, ...inner)
  }
  if (typeof node?.tag !== 'function') return child
  if (type === plainTypes.get(node.tag))
    return cloneElement(child, { output: withAhead(showPlain({ node, parent }), parent) })
  if (type !== compiledType(node.tag) || taskOf(node as ComponentNode)) return child
  return cloneElement(child, {
    ahead: renderAhead(node as ComponentNode, parent, showCompiled),
  } as object)
}

export function aheadOfReact(output: ReactNode, owner: Instance): ReactNode {
  const instance = owner as ReactInstance
  if (!instance.fromServer) return output
  const convert = (): ReactNode => (instance.rendersAhead ? withAhead(output, instance) : output)
  return guarded(instance, convert, showCompiled)
}
