// The library's CSS, file by file, and which of those files each component needs.

import { resolve } from 'node:path'
import postcss from 'postcss'
import ts from 'typescript'
import { componentsIn, flatten, type ComponentExport, type Export } from '../../describe/model'
import type { Library } from '../../read/program'
import type { Graph } from '../bundle'

/** The CSS of one source file. */
export interface Sheet {
  /** Empty for the imports from other sites, which come first. */
  source: string
  css: string
  /** Every component needs it. */
  isCommon: boolean
  /** Those that need it besides. */
  users: Set<ComponentExport>
}

/** The bundler starts each file's CSS with a comment that names it. */
function splitBySource(bundles: string[], graph: Graph): Map<string, string> {
  const imports = new Set<string>()
  const parts = new Map<string, string[]>()
  for (const bundle of bundles) {
    let current: string[] | undefined
    for (const node of postcss.parse(bundle, { map: false }).nodes) {
      const source = node.type === 'comment' && resolve(node.text)
      if (source && graph.has(source)) {
        current = []
        // Another entry may have had it. Within one, a file comes twice only under other conditions.
        if (!parts.has(source) || bundle === bundles[0])
          parts.set(source, (current = parts.get(source) ?? current))
        continue
      }
      const text = `${node}${node.type === 'atrule' && !node.nodes ? ';' : ''}\n`
      if (current && !(node.type === 'atrule' && node.name === 'import')) current.push(text)
      else imports.add(text)
    }
  }
  const all = [['', [...imports]] as const, ...parts]
  return new Map(all.flatMap(([source, texts]) => (texts.length ? [[source, texts.join('')]] : [])))
}

function reachFrom(starts: string[], graph: Graph, stops = new Set<string>()): Set<string> {
  const reached = new Set(starts)
  for (const input of reached)
    for (const path of graph.get(input) ?? []) if (!stops.has(path)) reached.add(path)
  return reached
}

/** In the order of the cascade. `bundles` has each entry's CSS. */
export function readSheets(
  bundles: string[],
  graph: Graph,
  exports: Export[],
  library: Library,
): Sheet[] {
  // An asset is declared in a file that is not on the disk, for which Node's own would throw.
  const inputOf = ({ fileName }: ts.SourceFile): string => resolve(ts.sys.realpath!(fileName))
  const entries = [...library.entries.values()].map(inputOf)
  const modulesOf = ({ declaration, component }: Export): string[] => {
    const [declared, written] = [declaration, component?.body ?? declaration].map((node) =>
      inputOf(node.getSourceFile()),
    ) as [string, string]
    return entries.includes(declared) ? [written] : [declared, written]
  }
  const components = componentsIn(exports)
  const own = new Set(components.flatMap(modulesOf))
  // The trees that a helper or a hook makes may end up in any component.
  const helpers = flatten(exports)
    .filter(({ kind }) => kind === 'value' || kind === 'hook')
    .flatMap(modulesOf)
    .filter((input) => !own.has(input) && !entries.includes(input))
  const common = new Set([...reachFrom(entries, graph, own), ...reachFrom(helpers, graph)])

  const sheets = new Map<string, Sheet>()
  for (const [source, css] of splitBySource(bundles, graph))
    sheets.set(source, { source, css, isCommon: false, users: new Set() })
  for (const item of components)
    for (const input of reachFrom(modulesOf(item), graph)) sheets.get(input)?.users.add(item)
  for (const sheet of sheets.values())
    sheet.isCommon = common.has(sheet.source) || !sheet.users.size
  return [...sheets.values()]
}
