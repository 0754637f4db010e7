import type { ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import { installPreparing } from 'vdtree-border'
import { namespaceIn, type AnyNode, type Namespace } from 'vdtree/target'
import { Catch, Gate, Portal } from './boundaries'
import { fragmentOf } from './children'
import { apartFromReact } from './dispatcher'
import { convertElement } from './element'
import { listenNatively } from './events'
import { convertAdopted, convertForeign, standIn } from './foreign'
import type { ReactInstance } from './instance'
import { optional } from './optional'
import { Raw } from './raw'

function convertOther(
  node: Exclude<AnyNode, { kind: 'element' | 'component' | 'fragment' }>,
  key: string | undefined,
  owner: ReactInstance,
  namespace: Namespace,
): ReactNode {
  owner.needsCommit = true
  switch (node.kind) {
    case 'raw':
      return jsx(Raw, { markup: node.tag, namespace, fromServer: owner.fromServer }, key)
    case 'portal':
      return jsx(Portal, {
        to: node.props.to,
        children: onDemand(owner, () =>
          fragmentOf(node.content, owner, namespaceIn(node.props.to ?? null)),
        ),
      })
    case 'catch':
      return jsx(Catch, {
        onError: node.props.onError,
        children: fragmentOf(node.content, owner, namespace),
      })
    case 'gate':
      return jsx(Gate, {
        node,
        fallback: onDemand(owner, () => fragmentOf(node.props.fallback, owner, namespace)),
        children: fragmentOf(node.content, owner, namespace),
      })
    case 'host':
      return node.tag === 'react'
        ? convertAdopted(node, owner)
        : onDemand(owner, () => convertForeign(node, key || undefined, owner, namespace))
  }
}

/** For content that React may show later, never or twice, and that so must not be rendered ahead. */
function onDemand(owner: ReactInstance, work: () => ReactNode): ReactNode {
  const { rendersAhead } = owner
  owner.rendersAhead = false
  try {
    return work()
  } finally {
    owner.rendersAhead = rendersAhead
  }
}

const GENERAL = { convertElement, convertOther, standIn, apartFromReact, listenNatively }

/** What the target needs for the nodes that compiled code does not make. */
export type General = typeof GENERAL

/** Lets the target show any element, markup, portals, boundaries and React's own components. */
export function installGeneral(): void {
  installPreparing()
  optional.general = GENERAL
}
