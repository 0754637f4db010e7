import { Teleport } from 'vue'
import { patchNow } from './commit'
import { inVue } from './late'
import { optional } from './optional'

/** Portals, `Suspense` and HTML inside some foreign elements need it. */
export function installTeleport(): void {
  optional.Teleport = Teleport
}

/** React's code expects the page to be up to date after `flushSync`. */
export function installFlushing(): void {
  optional.patchNow = patchNow
}

/** Lets the target show any node. */
export function installGeneral(): void {
  inVue()
  installTeleport()
}
