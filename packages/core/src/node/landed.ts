import { SPREAD } from '../keys'
import type { Props } from './node'

type Spread = Props & { [SPREAD]?(props: Props): Props }

/** The props for an element. Those that a consumer gave may bring a function that joins them with the author's. */
export function landed(props: Spread): Props {
  return props[SPREAD] ? props[SPREAD](props) : props
}
