import { componentsIn, titleOf } from './describe/model'
import { explain } from './explain'
import { compile } from './phases'
import { explainOverflow } from './read/depth'
import { readOptions, type Flags } from './read/options'
import { write } from './write'
import { readRecord } from './write/output'

export interface Built {
  name: string
  out: string
  components: string[]
  warnings: string[]
  files: Map<string, string | Buffer>
  /** What `--explain` prints. */
  explanation: string | undefined
}

async function runPhases(flags: Flags, inputs: Set<string>): Promise<Built> {
  const options = readOptions(flags, inputs)
  const { entry, out } = options
  for (const path of options.entries.values()) inputs.add(path)
  readRecord(out)
  const { dependencies, transformed, emitted, warnings } = await compile(options, inputs)
  const { context } = emitted
  const written = await write(options, context.project, dependencies, transformed, emitted, inputs)
  return {
    name: context.project.name,
    out,
    components: componentsIn(context.exports).map(titleOf),
    warnings: [...warnings, ...written.warnings],
    files: written.files,
    explanation: options.explain ? await explain(context, transformed, entry, out) : undefined,
  }
}

/** Makes the package in memory, and writes it only if all went well. `inputs` gets the files that were read. */
export function build(flags: Flags, inputs: Set<string>): Promise<Built> {
  return runPhases(flags, inputs).catch((error) => Promise.reject(explainOverflow(error, inputs)))
}
