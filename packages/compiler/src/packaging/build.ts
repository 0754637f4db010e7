import { readExports } from '../describe/exports'
import { componentsIn, titleOf } from '../describe/model'
import { findWarnings } from '../describe/warnings'
import { warningAt } from '../diagnostics'
import { findProject } from '../project/manifest'
import { TARGETS } from '../targets'
import type { TargetName } from '../targets/names'
import { addBundle } from './bundle'
import { addDeclarations } from './declarations'
import { explain } from './explain'
import type { Files } from './files'
import { findNeeds } from './needs'
import { prepareSources } from './optimize'
import { readRecord, writeOutput } from './output'
import { addPackage } from './package'
import { loadLibrary } from './program'
import { addRuntime } from './runtime'

export interface BuildOptions {
  entry: string
  out: string
  targets: TargetName[]
  name?: string
  prefix?: string
  optimize: boolean
  explain?: boolean
}

export interface Built {
  name: string
  components: string[]
  warnings: string[]
  files: Files
  /** What `--explain` prints. */
  explanation: string | undefined
}

/** Makes the package in memory, and writes it only if all went well. `inputs` gets the files that were read. */
export async function build(options: BuildOptions, inputs: Set<string>): Promise<Built> {
  const { entry, out } = options
  readRecord(out)
  const library = loadLibrary(entry, out, inputs)
  const project = findProject(entry, options.name, inputs)
  const files: Files = new Map()
  addDeclarations(library, files)
  const exported = readExports(library, files)
  const sources = prepareSources(library, options.optimize)
  await addBundle(library, sources, project, out, files, inputs)

  const prefix = options.prefix ?? project.name.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, '')
  const warnings = findWarnings(exported, library)
  const needsOf = options.optimize
    ? findNeeds(exported, library, sources, files)
    : () => ({ general: '--no-optimize', fields: true, inReact: [] })
  const context = {
    library,
    exports: exported,
    files,
    prefix,
    warnings,
    targets: options.targets,
    needsOf,
  }
  const exports = options.targets.map((name) => TARGETS[name](context))
  addPackage(files, project, Object.assign({}, ...exports), addRuntime(files, entry), inputs)
  writeOutput(out, files)
  return {
    name: project.name,
    components: componentsIn(exported).map(titleOf),
    warnings: warnings.flatMap(({ node, targets, text }) => {
      const concerned = targets.filter((name) => options.targets.includes(name))
      return concerned.length ? warningAt(node, `(${concerned.join(', ')}) ${text}`) : []
    }),
    files,
    explanation: options.explain
      ? await explain(context, sources.obstacles, entry, out)
      : undefined,
  }
}
