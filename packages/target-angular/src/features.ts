import { installPreparing } from 'vdtree-border'
import { standIn } from './foreign'
import { Members } from './members'
import { optional } from './optional'
import { reflectAll } from './rest'

/** Rest props. */
export function installRest(): void {
  installPreparing()
  reflectAll()
}

/** Rest props, methods, and Angular's own components as props. */
export function installGeneral(): void {
  installRest()
  optional.standIn = standIn
  optional.Members = Members
}
