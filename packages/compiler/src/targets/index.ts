import { element } from './element'
import { react } from './react'
import { svelte } from './svelte'
import { dom, ssr } from './trees'
import { vue } from './vue'

export const TARGETS = { react, svelte, vue, element, dom, ssr }

export type TargetName = keyof typeof TARGETS
