import type { Files } from '../common/files'
import type { Emitted } from '../emit'
import type { Project } from '../read/manifest'
import type { BuildOptions } from '../read/options'
import type { Dependencies } from '../read/versions'
import type { Transformed } from '../transform'
import { addCommonJs } from './commonjs'
import { addRuntime } from './link'
import { addPackage } from './manifest'
import { writeOutput } from './output'
import { addServerCopy, SERVER_IMPORTS } from './server'

export interface Written {
  files: Map<string, string | Buffer>
  warnings: string[]
}

/** Completes the package, and puts it in the place of the last one. `inputs` gets the files that were read. */
export async function write(
  { entry, out }: BuildOptions,
  project: Project,
  dependencies: Dependencies,
  { assets, effects, server }: Transformed,
  { context, exports: emitted }: Emitted,
  inputs: Set<string>,
): Promise<Written> {
  const files: Files = context.files
  const paths = server ? addServerCopy(files, server.files, emitted) : emitted
  const needs = addRuntime(files, entry, project.name, context.bases[0])
  const imports = server && SERVER_IMPORTS
  Object.assign(needs.imports, imports)
  const withRequire = await addCommonJs(files, paths, imports)
  const onServer = [...(server?.effects ?? [])].map((path) => `server/${path}`)
  const kept = [...effects, ...onServer.filter((path) => files.has(path))]
  const parts = {
    assets,
    exports: withRequire ?? paths,
    needs,
    dependencies,
    effects: kept,
    isReact: context.library.isReact,
  }
  addPackage(files, project, parts, inputs)
  const all = new Map<string, string | Buffer>([...files, ...assets])
  await writeOutput(out, all)
  const warning = 'warning: a module has a top-level await, so Jest gets no CommonJS.'
  return { files: all, warnings: withRequire ? [] : [warning] }
}
