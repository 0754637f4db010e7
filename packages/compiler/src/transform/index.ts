import { realpathSync } from 'node:fs'
import { problemAt } from '../common/diagnostics'
import { shown } from '../common/problem'
import { flatten, type Export } from '../describe/model'
import type { Project } from '../read/manifest'
import type { BuildOptions } from '../read/options'
import type { Library } from '../read/program'
import type { ViteSettings } from '../read/vite'
import { aliasesOf } from './aliases'
import { AssetLoader } from './assets'
import { bundle, type Bundle } from './bundle'
import { findReactUse, type ReactUse } from './from-react/copies'
import { checkSupported } from './from-react/unsupported'
import { mayReadVariables, type IdiomSetting } from './idioms'
import { COPY } from './react/copies'
import { share } from './react/share'
import { prepareForReact, prepareSources, type ReactSources, type Sources } from './sources'
import type { Assets } from './styles/assets'
import { styleReader } from './styles/source'

export interface Transformed extends Bundle {
  sources: Sources
  /** Missing if React is no target, or nothing is compiled. */
  forReact: ReactSources | undefined
  assets: Assets
  /** Set for a library that is written in React. */
  reactUse: ReactUse | undefined
}

/** The wrappers import each value that the types have, so one that the code lacks would keep the whole package from loading. */
function checkExports(exports: Export[], { exported }: Bundle, { modules }: Library): void {
  for (const { kind, from, declaration } of flatten(exports)) {
    const names = exported.get(`lib/${modules.get(from.module)}.js`)
    const [key] = from.path
    if (kind === 'type' || !key || !names || names.includes(key)) continue
    throw problemAt(
      declaration,
      `${shown(from.module.fileName)} exports ${key} in its types, but not in its code. If it has no value, leave it out or use "export type". If it comes from CommonJS, name it: export { ${key} } from '…'.`,
    )
  }
}

/** Compiles and bundles the library's modules, styles and assets. `inputs` gets the files that were read. */
export async function transform(
  library: Library,
  project: Project,
  vite: ViteSettings,
  { out, optimize, targets }: BuildOptions,
  exports: Export[],
  isOnTop: boolean,
  inputs: Set<string>,
): Promise<Transformed> {
  const aliases = aliasesOf(library, vite, project.root)
  const place = { root: project.root, out, aliases, inputs }
  let env: Promise<IdiomSetting['env']> | undefined
  const idiomsFor = async (text: string): Promise<IdiomSetting> => ({
    ...place,
    env: mayReadVariables(text) ? await (env ??= vite.env()) : {},
  })
  const assets: Assets = new Map()
  const read = styleReader({ ...place, css: vite.config.css ?? {} })
  const loader = new AssetLoader({ read, aliases, assets, inputs }, library.names)
  const reactUse = library.isReact ? findReactUse(library) : undefined
  const compiles = optimize && !reactUse
  const sources = await prepareSources(library, compiles, isOnTop, idiomsFor)
  const forReact =
    compiles && targets.includes('react') ? await prepareForReact(library, idiomsFor) : undefined
  const copied = new Set(
    reactUse && targets.includes('react')
      ? reactUse.modules
      : [...(forReact?.texts.keys() ?? [])].map((one) => realpathSync(one.fileName)),
  )
  const setting = { library, project, vite, aliases, assets: loader, inputs, copied, reactUse }
  const bundled = await bundle(setting, sources, forReact, idiomsFor, out)
  checkExports(exports, bundled, library)
  const plain = flatten(exports)
    .filter(({ kind }) => kind === 'value')
    .map(({ from }): [string, string] => [
      `lib/${library.modules.get(from.module)}${COPY}.js`,
      from.path[0] ?? '*',
    ])
  for (const side of [bundled, bundled.server ?? []].flat())
    if (reactUse) checkSupported(side.files, library)
    else share(side.files, side.effects, plain)
  return { ...bundled, sources, forReact, assets, reactUse }
}
