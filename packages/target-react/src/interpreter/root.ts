import type { ReactNode } from 'react'
import type { Description } from 'vdtree-border'
import { componentNode } from 'vdtree-renderer'
import type { ComponentTag, Props } from 'vdtree/target'
import { controlled, translated } from '../components/border'
import { standIn } from '../components/foreign'
import { toMemoRoot } from '../components/memo'
import type { Root } from '../components/root'
import { useTree } from './children'
import { installInterpreter } from './index'

const useRoot = (tag: ComponentTag, props: Props): ReactNode =>
  useTree({ node: componentNode(tag, props), namespace: 'html' }, true)

/** A React component for one that was not compiled for React. */
export function toComponent(component: ComponentTag, description: Description): Root {
  installInterpreter()
  const { names, models, rest } = description
  const commits = !names || models || rest || names.some((name) => /^onchange/i.test(name))
  return toMemoRoot(component, useRoot, (commits ? controlled : translated)(description, standIn))
}
