import type { Library } from '../read/program'
import type { TargetName } from '../read/targets'
import { checkActions } from './actions'
import { readExports } from './exports'
import { checkForeign } from './foreign'
import type { Export } from './model'
import { findWarnings, type Warning } from './warnings'

export interface Described {
  /** Each entry's exports by its name, and those of them all. */
  entries: Map<string, Export[]>
  exports: Export[]
  warnings: Warning[]
}

export function describe(library: Library, targets: TargetName[]): Described {
  checkForeign(library, targets)
  if (library.isReact) checkActions(library)
  const entries = readExports(library)
  const exports = [...new Set([...entries.values()].flat())]
  return { entries, exports, warnings: findWarnings(exports, library) }
}
