import { findProject } from '../project/manifest'
import { TARGETS } from '../targets'
import type { TargetName } from '../targets/names'
import { addBundle } from './bundle'
import { addDeclarations } from './declarations'
import { readExports } from './exports'
import type { Files } from './files'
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
}

export interface Built {
  name: string
  components: string[]
  files: Files
}

/** Makes the package in memory, and writes it only if all went well. `inputs` gets the files that were read. */
export async function build(options: BuildOptions, inputs: Set<string>): Promise<Built> {
  const { entry, out } = options
  readRecord(out)
  const library = loadLibrary(entry, out, inputs)
  const project = findProject(entry, options.name, inputs)
  const exported = readExports(library)
  const files: Files = new Map()
  addDeclarations(library, files)
  await addBundle(library, project, out, files, inputs)

  const main = `lib/${library.modules.get(library.entry)}.js`
  const prefix = options.prefix ?? project.name.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, '')
  const exports = options.targets.map((name) => TARGETS[name]({ ...exported, files, main, prefix }))
  addPackage(files, project, Object.assign({}, ...exports), addRuntime(files, entry), inputs)
  writeOutput(out, files)
  return {
    name: project.name,
    components: exported.components.map(({ exported }) => exported),
    files,
  }
}
