// Which optional parts of the run time each export needs, from what its code can reach.

import { tagRuleOf } from 'vdtree-border/rules'
import { flatten, type Export } from '../describe/model'
import { packageOf } from '../project/manifest'
import { isRuntime } from '../project/own'
import { ask, NOBODY } from '../templates/element'
import type { ReactNeed } from '../templates/print'
import type { Files } from './files'
import type { Sources } from './optimize'
import type { Library } from './program'
import { reachIn, type Reach } from './reach'

export interface Needs {
  /** Why it needs the general path, which shows any node, if it does. */
  general?: string
  /** One of the elements that it makes may be a field. */
  fields: boolean
  /** What its templates need in React. */
  inReact: ReactNeed[]
}

type Use = Reach['uses'][number]

/** The exports of vdtree that make no node but components and fragments. */
const LEAN =
  /^(Fragment|Component|Slot|slotsOf|withState|createState|derive|isBinding|createContext|memo|lazy|mergeProps|use[A-Z]\w*)$/

function causeOf({ from, name }: Use): string | undefined {
  if (!isRuntime(from) || from.includes('#') || (from === 'vdtree' && LEAN.test(name)))
    return undefined
  if (from === 'vdtree/jsx-runtime') return 'JSX that is not compiled'
  return name === '*' ? `all of ${from}` : name
}

function mayMakeField(use: Use): boolean {
  if (
    !causeOf(use) ||
    (use.from === 'vdtree' && /^(Portal|Suspense|ErrorBoundary|AsChild|raw)$/.test(use.name))
  )
    return false
  const tag =
    /^(h|createElement|jsxs?)$/.test(use.name) &&
    use.text &&
    ask(() => tagRuleOf(use.text!, NOBODY))
  // A custom element may be given a binding too.
  return !tag || tag.isField || tag.isCustom
}

export function findNeeds(
  exports: Export[],
  { modules }: Library,
  sources: Sources,
  files: Files,
  bases: string[],
): (item: Export) => Needs {
  const reachOf = reachIn(files)
  const own = new Map<Export, Needs>()
  for (const item of flatten(exports)) {
    if (item.kind === 'type' || item.kind === 'group') continue
    const { uses, ids } = reachOf(
      `lib/${modules.get(item.from.module)}.js`,
      item.from.path[0] ?? '*',
    )
    // Another library may come to need anything, in a later version.
    const base = uses.map(({ from }) => packageOf(from)).find((name) => bases.includes(name))
    own.set(
      item,
      base
        ? { general: `its use of ${base}`, fields: true, inReact: ['delicate', 'events'] }
        : {
            general: uses.map(causeOf).find(Boolean),
            fields: uses.some(mayMakeField),
            inReact: [...ids].flatMap((id) => [...(sources.needs.get(id) ?? [])]),
          },
    )
  }
  // A plain export has no wrapper to bring what it needs, and a consumer may hand its trees to any component.
  const plain = [...own].filter(([{ kind }]) => kind === 'value')
  const [maker, made] = plain.find(([, { general }]) => general) ?? []
  return (item) => {
    const all = [own.get(item)!, ...plain.map(([, needs]) => needs)]
    return {
      general: all[0]!.general ?? (maker && `${made!.general}, through the export ${maker.key}`),
      fields: all.some(({ fields }) => fields),
      inReact: all.flatMap(({ inReact }) => inReact),
    }
  }
}
