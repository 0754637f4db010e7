// What each export of a library that is compiled for React brings with it.

import { flatten, type Export } from '../describe/model'
import { readModule, reachIn, type Reach } from '../describe/reach'
import type { BuiltLibrary } from '../read/built'
import { isRuntime } from '../read/own'
import type { Library } from '../read/program'
import type { Transformed } from '../transform'
import { COPY, isCopy, originalOf, REACT_RUNTIME } from '../transform/react/copies'
import { Need } from '../transform/react/purity'
import { subjectIn } from '../transform/react/graph'
import { LEAN } from './needs'

export interface ReactNeeds {
  /** The module that has it, under `lib/`. */
  module: string
  need: Need
  isMemo: boolean
  /** Why it needs the interpreter, if it does. */
  general: string | undefined
  boundaries: boolean
  catching: boolean
  lending: boolean
  fields: boolean
}

export interface ReactPlan {
  /** Why the whole library is interpreted, with the place. Not set where the author has asked for that. */
  fallback?: string | undefined
  /** Missing if it is interpreted. */
  needsOf?(item: Export): ReactNeeds
}

type Use = Reach['uses'][number]

/** These make no element and no markup in React. */
const isPlain = (name: string): boolean =>
  LEAN.test(name) || /^(Portal|Suspense|ErrorBoundary|AsChild)$/.test(name)

function causeOf({ from, name }: Use): string | undefined {
  if (
    !isRuntime(from) ||
    [REACT_RUNTIME, 'vdtree/#built'].includes(from) ||
    (from === 'vdtree' && isPlain(name))
  )
    return undefined
  return from === 'vdtree'
    ? name.replace('*', 'all of vdtree')
    : 'JSX that is not compiled for React'
}

export function planReact(
  exports: Export[],
  { modules }: Library,
  { forReact, server, ...browser }: Transformed,
  [base]: BuiltLibrary[],
): ReactPlan {
  if (!forReact || forReact.fallback) return { fallback: forReact?.fallback }
  if (base) return { fallback: `a dependency shares its nodes with ${base.name}` }
  const readers = [browser, server ?? []].flat().map(({ files, effects }) => {
    const own = new Map(
      [...files]
        .filter(([path]) => isCopy(path))
        .map(([path, text]) => [originalOf(path), readModule(path, text).declarations]),
    )
    // What makes or completes the original of one of React's own declarations shows nothing in React.
    return reachIn(files, effects, (path, node) => {
      const name = subjectIn(node) ?? (node as { name?: { text?: string } }).name?.text
      return !!own.get(path)?.has(name!)
    })
  })
  const usesOf = ({ from }: Export, module: string): Use[] =>
    readers.flatMap((reachOf) => reachOf(`lib/${module}.js`, from.path[0] ?? '*').uses)
  // A plain export is the same for all hosts, and a consumer may hand its trees to any component.
  const plain = flatten(exports)
    .filter(({ kind }) => kind === 'value')
    .map((item) => [item, usesOf(item, modules.get(item.from.module)!)] as const)
  const maker = plain.find(([, uses]) => uses.some(causeOf))?.[0]

  function needsOf(item: Export): ReactNeeds {
    const file = item.from.module
    const module = modules.get(file)! + (forReact!.texts.has(file) ? COPY : '')
    const uses = usesOf(item, module)
    const has = (from: string, names: RegExp): boolean =>
      uses.some((use) => use.from === from && names.test(use.name))
    const general =
      uses.map(causeOf).find(Boolean) ?? (maker && `the trees of the export ${maker.key}`)
    const { purity } = forReact!
    return {
      module,
      need: general || !item.component ? Need.Instance : purity.needOf(item.declaration),
      isMemo: purity.isMemo(item.declaration) && has('vdtree', /^memo$/),
      general,
      boundaries: has('vdtree', /^(Portal|Suspense|ErrorBoundary)$/),
      catching: has('vdtree', /^ErrorBoundary$/),
      lending: has('vdtree', /^AsChild$/) || has(REACT_RUNTIME, /^anyTag$/),
      fields: !!general || has(REACT_RUNTIME, /^(field|knownField)$/),
    }
  }
  return { needsOf }
}
