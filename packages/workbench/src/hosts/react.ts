import { createElement, type ComponentType } from 'react'
import { createRoot } from 'react-dom/client'
import { toReactElement } from 'vdtree-react'
import type { Host } from '../host'

export const host: Host = {
  name: 'React',
  show({ tree, react }, target) {
    const root = createRoot(target)
    root.render(react ? createElement(react as ComponentType) : toReactElement(tree))
    return () => root.unmount()
  },
}
