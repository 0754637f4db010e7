// The order of effects whose components have rendered one by one.

import type { Instance } from './instance'
import type { Entry } from './scheduler'

type Owner = Instance & { host?: { gate?: { outlet?: { guest?: Instance } } } }

const ownerOf = ([job]: Entry): Owner | undefined => (job as { owner?: Owner }).owner

/** In the order in which the renders were asked for, but each component after all that it holds, in any tree. */
export function sortByTurn(entries: Entry[]): void {
  if (entries.every(([, , turn]) => turn === entries[0]![2])) return
  const latest = new Map<Owner | undefined, number>()
  for (const entry of entries) {
    let at = ownerOf(entry)
    for (; at && !(latest.get(at)! >= entry[2]); at = at.parent ?? at.host?.gate?.outlet?.guest)
      latest.set(at, entry[2])
  }
  const turnOf = (entry: Entry): number => latest.get(ownerOf(entry)) ?? entry[2]
  entries.sort((a, b) => turnOf(a) - turnOf(b))
}
