import { createUniqueId, useContext } from 'solid-js'
import { createPlace } from '#solid-platform'
import type { Contents } from './contents'
import { OUTER } from './version'

/** A tree as the result of a Solid component. */
export function showTree(child: () => unknown, contents?: Contents): unknown {
  const scope = useContext(OUTER) ?? (() => undefined)
  return createPlace({ id: createUniqueId(), child, scope, contents })
}
