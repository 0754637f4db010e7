import type { Child } from 'vdtree'
import { flushSync } from 'vdtree-dom'
import { defineElement } from 'vdtree-element'
import type { Host } from '../host'
import { mirrorPageStyles } from '../page-styles'

const View = ({ tree }: { tree: Child }): Child => tree

let Stage: (new () => HTMLElement) | undefined

export const host: Host = {
  name: 'Custom element',
  show({ tree }, target, isTest) {
    // Testing Library does not look into shadow roots.
    Stage ??= defineElement('vdtree-stage', View, {
      props: { tree: Object },
      ...(isTest ? { shadow: false } : { styles: mirrorPageStyles() }),
    })
    const element = target.appendChild(Object.assign(new Stage(), { tree }))
    element.style.display = 'block'
    return () => flushSync(() => element.remove())
  },
}
