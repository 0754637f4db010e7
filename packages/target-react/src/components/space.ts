// React tells a component nothing of its namespace. Only markup and code need it.

import { createContext, type Context, type ReactElement, type ReactNode } from 'react'
import { jsx } from 'react/jsx-runtime'
import type { Namespace } from 'vdtree/target'
import { resultOf, type ReactProps } from '../elements/content'
import { inServerComponent } from '../environment'

let context: Context<Namespace> | undefined

export const spaceContext = (): Context<Namespace> => (context ??= createContext<Namespace>('html'))

export function inSpace(value: Namespace, children: ReactNode): ReactElement {
  return jsx(spaceContext().Provider, { value, children })
}

/** Tells the content of an `<svg>` where it stands. */
export function withinSvg(props: ReactProps): ReactProps {
  const { children } = props
  const isWhole = children == null || (children as ReactProps).kind === 'raw'
  if (!isWhole && !inServerComponent()) props.children = inSpace('svg', resultOf(children))
  return props
}
