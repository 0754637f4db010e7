// The phases of a build that work in memory.

import { warningAt } from './common/diagnostics'
import { describe } from './describe'
import { emit, type Emitted } from './emit'
import { findProject } from './read/manifest'
import type { BuildOptions } from './read/options'
import { loadLibrary } from './read/program'
import { readDependencies, type Dependencies } from './read/versions'
import { readVite } from './read/vite'
import { transform, type Transformed } from './transform'
import { mayHaveBase, warnOfStrangers } from './transform/sharing'

export interface Compiled {
  dependencies: Dependencies
  transformed: Transformed
  emitted: Emitted
  warnings: string[]
}

/** Reads, describes, transforms and emits. `inputs` gets the files that were read. */
export async function compile(options: BuildOptions, inputs: Set<string>): Promise<Compiled> {
  const { entry, out, targets } = options
  const library = loadLibrary(options, inputs)
  const project = findProject(entry, options.name, inputs)
  const dependencies = await readDependencies(project, out, inputs)
  const vite = await readVite(project.root, inputs)

  const described = describe(library, targets)
  const isOnTop = mayHaveBase(dependencies, entry)
  const transformed = await transform(
    library,
    project,
    vite,
    options,
    described.exports,
    isOnTop,
    inputs,
  )
  const emitted = emit(options, library, project, described, transformed)

  const { context } = emitted
  const warnings = [
    ...context.warnings.flatMap(({ node, targets: concerned, text }) => {
      const built = concerned.filter((name) => targets.includes(name))
      return built.length ? warningAt(node, `(${built.join(', ')}) ${text}`) : []
    }),
    ...[dependencies, vite, transformed].flatMap(({ warnings }) => warnings),
    ...(context.react.fallback
      ? [
          `warning: (react) ${context.react.fallback}. So React gets the whole library as a tree that is interpreted: it is larger, and has no server components.`,
        ]
      : []),
    ...warnOfStrangers(context.bases),
  ]
  return { dependencies, transformed, emitted, warnings }
}
