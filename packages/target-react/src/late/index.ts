import type { ReactNode } from 'react'
import { IN_REACT } from 'vdtree-rules'
import { TreeNode, type AnyNode } from 'vdtree/target'
import { installInterpreter } from '../interpreter'
import { optional } from '../optional'
import { connect, createContext, type Api } from './api'

function show(
  this: AnyNode,
  react: Api,
  runtime: Api,
  createPortal: Api['createPortal'],
  theirs: typeof optional,
): ReactNode {
  if (!optional.interpret) {
    connect({ ...react, ...runtime, createPortal })
    installInterpreter()
    optional.scopes = theirs.scopes ??= createContext(undefined) as never
  }
  return optional.interpret!(this)
}

/** Lets any node be the child of a built library's React component. */
export function inReact(): void {
  Reflect.set(TreeNode.prototype, IN_REACT, show)
}
