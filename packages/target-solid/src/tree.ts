import { createUniqueId, useContext } from 'solid-js'
import { createPlace } from '#solid-platform'
import { noteFunctions, type Contents } from './contents'
import { OUTLET } from './version'

/** A tree as the result of a Solid component. */
export function showTree(child: () => unknown, contents?: Contents): unknown {
  const outlet = useContext(OUTLET) ?? undefined
  return createPlace({
    id: `v${createUniqueId()}`,
    child: () => noteFunctions(child()),
    outlet,
    contents,
  })
}
