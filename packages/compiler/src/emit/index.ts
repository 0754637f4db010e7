import type { Files } from '../common/files'
import type { Described } from '../describe'
import { SHARED, SHARED_EXPORT } from '../read/built'
import type { Project } from '../read/manifest'
import type { BuildOptions } from '../read/options'
import type { Library } from '../read/program'
import type { Transformed } from '../transform'
import { findBases } from '../transform/sharing'
import { readSheets } from '../transform/styles/sheets'
import { addDeclarations } from './declarations'
import { asWritten } from './from-react/targets'
import { findOpaque } from './from-react/warnings'
import type { Context, Exports } from './module'
import { everything, findNeeds } from './needs'
import { planReact } from './react-needs'
import { addStyles, STYLE_EXPORTS } from './styles'
import { TARGETS } from './targets'
import { neutral } from './targets/neutral'

export interface Emitted {
  /** Its `files` are the package so far. */
  context: Context
  exports: Exports
}

/** Adds the declarations, the CSS and each target's modules to the bundled library. */
export function emit(
  { entry, targets, prefix, optimize }: BuildOptions,
  library: Library,
  project: Project,
  { entries, exports, warnings }: Described,
  transformed: Transformed,
): Emitted {
  const files: Files = new Map(transformed.files)
  addDeclarations(library, project.manifest, exports, files)
  const bases = findBases(transformed.imports, entry)
  const sheets = readSheets(transformed.styles, transformed.graph, exports, library)
  const context: Context = {
    library,
    project,
    entries,
    exports,
    files,
    targets,
    bases,
    warnings: library.isReact
      ? [...warnings, ...findOpaque(exports, library, transformed)]
      : warnings,
    reactUse: transformed.reactUse,
    effects: new Set([...transformed.effects, ...(transformed.server?.effects ?? [])]),
    prefix: prefix ?? project.name.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, ''),
    sheets: addStyles(files, sheets, exports, project.name, targets.includes('element')),
    needsOf: library.isReact
      ? () => ({ ...everything('React'), isStyled: false, drafts: false })
      : optimize
        ? findNeeds(
            exports,
            library,
            transformed,
            bases.map(({ name }) => name),
          )
        : () => everything('--no-optimize'),
    react: planReact(exports, library, transformed, bases),
  }
  const paths: Exports = Object.assign(
    {},
    ...[
      neutral,
      ...targets.map((name) => (library.isReact && name === 'react' ? asWritten : TARGETS[name])),
    ].map((target) => target(context)),
    sheets.length && STYLE_EXPORTS,
    { [`./${SHARED_EXPORT}/*`]: { default: `./${SHARED}/*.js` } },
  )
  return { context, exports: paths }
}
