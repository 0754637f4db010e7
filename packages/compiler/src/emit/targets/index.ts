import { angular } from './angular'
import { element } from './element'
import type { Target } from '../module'
import type { TargetName } from '../../read/targets'
import { react } from './react'
import { solid } from './solid'
import { svelte } from './svelte'
import { dom, ssr } from './trees'
import { vue } from './vue'

export const TARGETS: Record<TargetName, Target> = {
  react,
  svelte,
  vue,
  element,
  dom,
  ssr,
  angular,
  solid,
}
