import { installPreparing } from 'vdtree-border'
import { standIn } from './foreign'
import { optional } from './optional'

/** Rest props, and Angular's own components as props. */
export function installGeneral(): void {
  installPreparing()
  optional.standIn = standIn
}
