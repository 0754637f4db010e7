// Which optional parts of the run time each export needs, from what its code can reach.

import { flatten, type Export } from '../describe/model'
import type { ReactNeed } from '../templates/print'
import type { Files } from './files'
import { COMPILED, type Sources } from './optimize'
import type { Library } from './program'
import { reachIn } from './reach'
import { isRuntime } from './runtime'

export interface Needs {
  /** Why it needs the general path, which shows any node, if it does. */
  general?: string
  /** What its templates need in React. */
  inReact: ReactNeed[]
}

/** The imports that make no node but components and fragments. */
const LEAN =
  /^vdtree(\/#built#.*|#(Fragment|Component|Slot|slotsOf|withState|createState|derive|isBinding|createContext|memo|lazy|mergeProps|use[A-Z]\w*))$/

function causeOf(reached: string): string | undefined {
  const [, from, name] = /^(.+)#(.+)$/.exec(reached) ?? []
  if (!from || !isRuntime(from) || from === COMPILED || LEAN.test(reached)) return undefined
  return from === 'vdtree/jsx-runtime'
    ? 'JSX that is not compiled'
    : name === '*'
      ? `all of ${from}`
      : name
}

export function findNeeds(
  exports: Export[],
  { modules }: Library,
  sources: Sources,
  files: Files,
): (item: Export) => Needs {
  const reachOf = reachIn(files)
  const own = new Map<Export, Needs>()
  for (const item of flatten(exports)) {
    if (item.kind === 'type' || item.kind === 'group') continue
    const reach = [...reachOf(`lib/${modules.get(item.from.module)}.js`, item.from.path[0] ?? '*')]
    own.set(item, {
      general: reach.map(causeOf).find(Boolean),
      inReact: reach.flatMap((id) => [...(sources.needs.get(id) ?? [])]),
    })
  }
  // A plain export has no wrapper to bring what it needs, and a consumer may hand its trees to any component.
  const plain = [...own].filter(([{ kind }]) => kind === 'value')
  const [maker, made] = plain.find(([, { general }]) => general) ?? []
  return (item) => {
    const all = [own.get(item)!, ...plain.map(([, needs]) => needs)]
    return {
      general: all[0]!.general ?? (maker && `${made!.general}, through the export ${maker.key}`),
      inReact: all.flatMap(({ inReact }) => inReact),
    }
  }
}
