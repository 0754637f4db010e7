// The general path comes with `h` too, which an app without Vue imports. So it reaches Vue, and all
// that imports Vue, through this. So do the kinds of node, which `children.ts` imports.

import type * as Vue from 'vue'
import type { convertContent } from './children'
import type { convertComponent } from './component'
import type { VueInstance } from './instance'
import type { convertOutput } from './output'
import type { isHydrating } from './platform'
import type { useRoot } from './root'
import type { fragment, placeholder } from './vnodes'

type Makers = 'createVNode' | 'createElementVNode' | 'createStaticVNode' | 'cloneVNode'
type Others = 'Comment' | 'Fragment' | 'Text' | 'isVNode' | 'mergeProps'

export interface Api extends Pick<typeof Vue, Makers | Others> {
  VueInstance: typeof VueInstance
  convertComponent: typeof convertComponent
  convertContent: typeof convertContent
  convertOutput: typeof convertOutput
  fragment: typeof fragment
  placeholder: typeof placeholder
  isHydrating: typeof isHydrating
  useRoot: typeof useRoot
}

export let api: Api

export function connect(given: Api): void {
  api = given
}
