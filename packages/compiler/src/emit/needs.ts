// Which optional parts of the run time each export needs, from what its code can reach.

import { tagRuleOf } from 'vdtree-rules'
import { flatten, type Export } from '../describe/model'
import { packageOf } from '../read/manifest'
import { isRuntime } from '../read/own'
import { ask, NOBODY } from '../transform/templates/element'
import { isCopy } from '../transform/react/copies'
import type { Transformed } from '../transform'
import type { Library } from '../read/program'
import { reachIn, type Reach } from '../describe/reach'

const PARTS = {
  raw: 'markup',
  Portal: 'portals',
  Suspense: 'boundaries',
  ErrorBoundary: 'boundaries',
} as const

/** A part of the general path, other than its elements. */
export type Part = (typeof PARTS)[keyof typeof PARTS]

export interface Needs {
  /** Why it needs the code that shows any element, if it does. */
  general?: string
  parts: Part[]
  /** The parts that any export of the library needs. */
  allParts: Part[]
  /** It may lend props to a host's content. */
  lends: boolean
  /** One of the elements that it makes may be a field. */
  fields: boolean
  /** One of its templates has a style. */
  isStyled: boolean
  /** It may mutate a binding that it is given, or bind a part of one. */
  drafts: boolean
}

const EVERY_PART = Object.values(PARTS)

export function everything(cause: string): Needs {
  const parts = EVERY_PART
  return {
    general: cause,
    parts,
    allParts: parts,
    lends: true,
    fields: true,
    isStyled: true,
    drafts: true,
  }
}

type Use = Reach['uses'][number]

/** The exports of vdtree that make no node but components and fragments. */
export const LEAN =
  /^(Fragment|Component|Slot|slotsOf|withState|createState|derive|isBinding|createContext|memo|lazy|mergeProps|use[A-Z]\w*)$/

function partsOf({ from, name }: Use): Part[] {
  if (from === 'vdtree' && Object.hasOwn(PARTS, name)) return [PARTS[name as keyof typeof PARTS]]
  const isKnown = name !== '*' && /^vdtree(\/(jsx-runtime|html))?$/.test(from)
  return isKnown || !isRuntime(from) || from.includes('#') ? [] : EVERY_PART
}

function causeOf({ from, name }: Use): string | undefined {
  const isLean = from === 'vdtree' && (LEAN.test(name) || Object.hasOwn(PARTS, name))
  if (isLean || !isRuntime(from) || from.includes('#')) return undefined
  if (from === 'vdtree/jsx-runtime') return 'JSX that is not compiled'
  return name === '*' ? `all of ${from}` : name
}

/** `AsChild` does, and so may any code that takes a node apart and makes another. */
const mayLend = (use: Use): boolean => !!causeOf(use) && !/^jsxs?$/.test(use.name)

function mayMakeField(use: Use): boolean {
  if (!causeOf(use) || (use.from === 'vdtree' && use.name === 'AsChild')) return false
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
  { sources, server, ...browser }: Transformed,
  bases: string[],
): (item: Export) => Needs {
  const readers = [browser, server ?? []]
    .flat()
    .map(({ files, effects }) =>
      reachIn(files, new Set([...effects].filter((path) => !isCopy(path)))),
    )
  const own = new Map<Export, Omit<Needs, 'allParts'>>()
  for (const item of flatten(exports)) {
    if (item.kind === 'type' || item.kind === 'group') continue
    const path = `lib/${modules.get(item.from.module)}.js`
    const reaches = readers.map((reachOf) => reachOf(path, item.from.path[0] ?? '*'))
    const [uses, ids] = [
      reaches.flatMap(({ uses }) => uses),
      reaches.flatMap(({ ids }) => [...ids]),
    ]
    // Another library may come to need anything, in a later version.
    const base = uses.map(({ from }) => packageOf(from)).find((name) => bases.includes(name))
    own.set(
      item,
      base
        ? everything(`its use of ${base}`)
        : {
            general: uses.map(causeOf).find(Boolean),
            parts: [...new Set(uses.flatMap(partsOf))],
            lends: uses.some(mayLend),
            fields: uses.some(mayMakeField),
            drafts: reaches.some(({ mayDraft }) => mayDraft),
            isStyled: ids.some((id) => sources.styled.has(id)),
          },
    )
  }
  // A plain export has no wrapper to bring what it needs, and a consumer may hand its trees to any component.
  const plain = [...own].filter(([{ kind }]) => kind === 'value')
  const [maker, made] = plain.find(([, { general }]) => general) ?? []
  const allParts = [...new Set([...own.values()].flatMap(({ parts }) => parts))]
  return (item) => {
    const all = [own.get(item)!, ...plain.map(([, needs]) => needs)]
    return {
      general: all[0]!.general ?? (maker && `${made!.general}, through the export ${maker.key}`),
      parts: [...new Set(all.flatMap(({ parts }) => parts))],
      allParts,
      lends: all.some(({ lends }) => lends),
      fields: all.some(({ fields }) => fields),
      drafts: all.some(({ drafts }) => drafts),
      isStyled: all.some(({ isStyled }) => isStyled),
    }
  }
}
