import { readExports } from '../describe/exports'
import { componentsIn, titleOf } from '../describe/model'
import { findWarnings } from '../describe/warnings'
import { warningAt } from '../diagnostics'
import { SHARED, SHARED_EXPORT } from '../project/built'
import { findProject } from '../project/manifest'
import { readOptions, type Flags } from '../project/options'
import { addStyles, STYLE_EXPORTS } from '../styles/files'
import { readSheets } from '../styles/sheets'
import { TARGETS } from '../targets'
import type { Context, Exports } from '../targets/module'
import { neutral } from '../targets/neutral'
import { addBundle } from './bundle'
import { addCommonJs } from './commonjs'
import { addDeclarations } from './declarations'
import { explain } from './explain'
import type { Files } from './files'
import { findNeeds } from './needs'
import { prepareSources } from './optimize'
import { readRecord, writeOutput } from './output'
import { addPackage } from './package'
import { loadLibrary } from './program'
import { addRuntime } from './runtime'
import { findBases, warnOfStrangers } from './sharing'

export interface Built {
  name: string
  out: string
  components: string[]
  warnings: string[]
  files: Map<string, string | Buffer>
  /** What `--explain` prints. */
  explanation: string | undefined
}

/** Makes the package in memory, and writes it only if all went well. `inputs` gets the files that were read. */
export async function build(flags: Flags, inputs: Set<string>): Promise<Built> {
  const options = readOptions(flags, inputs)
  const { entry, out, targets } = options
  for (const path of options.entries.values()) inputs.add(path)
  readRecord(out)
  const library = loadLibrary(options, inputs)
  const project = findProject(entry, options.name, inputs)
  const files: Files = new Map()
  addDeclarations(library, files)
  const entries = readExports(library, files)
  const exports = [...new Set([...entries.values()].flat())]
  const sources = prepareSources(library, options.optimize)
  const bundle = await addBundle(library, sources, project, out, files, inputs)
  const bases = findBases(bundle.graph, entry)
  const sheets = readSheets(bundle.styles, bundle.graph, exports, library)

  const context: Context = {
    library,
    project,
    entries,
    exports,
    files,
    targets,
    bases,
    prefix: options.prefix ?? project.name.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, ''),
    warnings: findWarnings(exports, library),
    sheets: addStyles(files, sheets, exports, project.name, targets.includes('element')),
    needsOf: options.optimize
      ? findNeeds(
          exports,
          library,
          sources,
          files,
          bases.map(({ name }) => name),
        )
      : () => ({ general: '--no-optimize', fields: true, inReact: [] }),
  }
  const paths: Exports = Object.assign(
    {},
    ...[neutral, ...targets.map((name) => TARGETS[name])].map((target) => target(context)),
    sheets.length && STYLE_EXPORTS,
    { [`./${SHARED_EXPORT}/*`]: { default: `./${SHARED}/*.js` } },
  )
  const needs = addRuntime(files, entry, project.name, bases[0])
  const withRequire = await addCommonJs(files, paths)
  addPackage(files, bundle.assets, project, withRequire ?? paths, needs, inputs)
  const all = new Map<string, string | Buffer>([...files, ...bundle.assets])
  writeOutput(out, all)
  return {
    name: project.name,
    out,
    components: componentsIn(exports).map(titleOf),
    warnings: [
      ...context.warnings.flatMap(({ node, targets: concerned, text }) => {
        const built = concerned.filter((name) => targets.includes(name))
        return built.length ? warningAt(node, `(${built.join(', ')}) ${text}`) : []
      }),
      ...bundle.warnings,
      ...warnOfStrangers(bases),
      ...(withRequire
        ? []
        : ['warning: a module has a top-level await, so Jest gets no CommonJS.']),
    ],
    files: all,
    explanation: options.explain
      ? await explain(context, sources.obstacles, entry, out)
      : undefined,
  }
}
