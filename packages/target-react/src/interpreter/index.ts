import { installPreparing } from 'vdtree-border'
import { installForeign } from '../components/foreign'
import { optional } from '../optional'
import { interpret, takeMarkup } from './children'

/** Lets React show any node of vdtree's. */
export function installInterpreter(): void {
  installPreparing()
  installForeign()
  optional.interpret = interpret
  optional.takeMarkup = takeMarkup
}
