// The library's JavaScript under `lib/`, and its CSS. Each module stays a file of its own, so that
// they run in the order in which they were written to, and a consumer's bundler can leave one out whole.

import { realpathSync } from 'node:fs'
import { basename, join } from 'node:path'
import {
  rolldown,
  type OutputChunk,
  type Plugin,
  type ResolveIdResult,
  type RolldownError,
} from 'rolldown'
import { Problem, shown } from '../common/problem'
import { isInstalledFile } from '../read/installed'
import { assetOf } from './assets'
import { declaredEffect } from './effects'
import { finish, type Modules } from './finish'
import type { IdiomSetting } from './idioms'
import { loader } from './load'
import { COPY, COPY_ID } from './react/copies'
import { REQUIRED, resolveOptions, Resolver, type Platform, type Setting } from './resolve'
import type { Sources } from './sources'
import { ROOT_MARK } from './styles/assets'
import { bundleStyles } from './styles/bundle'
import { classModule } from './styles/classes'

/** What each module and sheet imports. One that stays an import goes by its specifier. */
export type Graph = Map<string, string[]>

export interface Bundle extends Modules {
  /** The same for Node, where that differs. */
  server: Modules | undefined
  /** Each entry's CSS. */
  styles: string[]
  graph: Graph
  /** The packages that stay imports. */
  imports: string[]
  /** The names that each file exports, unless it passes on all those of another. */
  exported: Map<string, string[]>
  warnings: string[]
}

interface Run {
  chunks: OutputChunk[]
  graph: Graph
  /** The style sheets of the modules that are in use, by the path that the graph has for each. */
  sheets: Set<string>
}

type Load = ReturnType<typeof loader>

function describeError({ message, id, loc }: RolldownError): string {
  // The first line says what is wrong, and the others draw the place.
  const text = message
    .split('\n')
    .find((line) => /\w/.test(line))!
    .replace(/^.*?\[[A-Z_]+\] /, '')
  return id ? `${shown(id)}${loc ? `:${loc.line}` : ''}: ${text}` : text
}

function nameOf(id: string, { library: { names } }: Setting): string {
  const [path, form] = assetOf(id) ?? []
  if (path) return names.of(path, `.${form}`)
  if (id.endsWith(COPY_ID)) return names.of(id.replace(COPY_ID, '')) + COPY
  if (!id.startsWith('\0')) return names.of(id)
  const name = id.startsWith(REQUIRED)
    ? `require-${id.slice(REQUIRED.length)}`
    : basename(id, '.js')
  return `_helpers/${name.replace(/[^\w.-]/g, '_')}`
}

function defined({ vite }: Setting): Record<string, string> {
  const entries = Object.entries(vite.config.define ?? {})
    .filter(([name]) => !/^process\.env(\.NODE_ENV)?$/.test(name))
    .map(([name, value]) => [name, typeof value === 'string' ? value : `${JSON.stringify(value)}`])
  return Object.fromEntries(entries)
}

async function run(setting: Setting, platform: Platform, load: Load, out: string): Promise<Run> {
  const { library, assets, copied, reactUse } = setting
  const hasCopy = (id: unknown): boolean =>
    typeof id === 'string' &&
    (reactUse
      ? /^[^\0].*\.[cm]?[jt]sx?$/.test(id) && !assetOf(id) && reactUse.has(id)
      : copied.has(id))
  const resolver = new Resolver(setting, platform)
  const [problems, imports] = [new Set<string>(), new Map<string, string[]>()]
  const kept = new Set<string>()
  const linked = new Map<string, string>()
  /**
   * The bundler skips a module that only re-exports, and with it that module's `'use client'` and its power to keep
   * an unused dependency out of an app. So a React library's own modules are hidden from each other.
   */
  function link(id: ResolveIdResult): ResolveIdResult {
    if (typeof id !== 'string' || !reactUse?.isOwn(id.replace(COPY_ID, ''))) return id
    const mark = `${ROOT_MARK}lib/${nameOf(id, setting)}`
    linked.set(mark, id)
    return { id: mark, external: true }
  }
  /** A mistake of the user's ends the build once all are known. */
  const attempt = <T>(work: Promise<T>, instead: T): Promise<T> =>
    work.catch((error) => {
      if (!(error instanceof Problem)) throw error
      problems.add(error.message)
      return instead
    })
  const plugin: Plugin = {
    name: 'vdtree',
    resolveId(specifier, importer, { kind }) {
      if (!importer) return specifier
      if (importer.startsWith(REQUIRED)) return { id: specifier, external: true }
      if (importer.startsWith('\0') || specifier.startsWith('\0')) return undefined
      const original = importer.replace(COPY_ID, '')
      const found = resolver
        .resolve(this, specifier, original, kind === 'require-call', original !== importer)
        .then((id) => (original !== importer && hasCopy(id) ? id + COPY_ID : id))
      return attempt(found.then(link), { id: specifier, external: true })
    },
    async load(id) {
      const loaded = await attempt(load(id), { code: '', moduleType: 'js' })
      // React's packages are large, and their modules start with calls that a bundler cannot see through.
      const isIdle =
        reactUse &&
        isInstalledFile(id) &&
        declaredEffect(id.replace(COPY_ID, ''), library.names) === false
      return loaded && isIdle ? { ...loaded, moduleSideEffects: false } : loaded
    },
    moduleParsed({ id, importedIds, dynamicallyImportedIds, moduleSideEffects }) {
      imports.set(
        id,
        [...importedIds, ...dynamicallyImportedIds].map((one) => linked.get(one) ?? one),
      )
      if (moduleSideEffects) kept.add(id)
    },
  }
  let chunks: OutputChunk[] = []
  const build = await rolldown({
    input: [
      ...[...library.modules.keys()].map(({ fileName }) => realpathSync(fileName)),
      ...[...copied].map((path) => path + COPY_ID),
    ],
    platform: 'neutral',
    tsconfig: false,
    resolve: resolveOptions(setting, platform),
    transform: { target: 'es2022', define: defined(setting) },
    preserveEntrySignatures: 'strict',
    makeAbsoluteExternalsRelative: false,
    experimental: { attachDebugInfo: 'none', lazyBarrel: !!reactUse },
    onLog: (_, log) => void (log.code === 'UNRESOLVED_IMPORT' && problems.add(describeError(log))),
    plugins: [plugin],
  })
  try {
    const { output } = await build.generate({
      dir: join(out, 'lib'),
      preserveModules: true,
      entryFileNames: ({ facadeModuleId }) => `${nameOf(facadeModuleId!, setting)}.js`,
      sourcemap: true,
      sourcemapPathTransform: (source) => basename(source).replace(COPY_ID, ''),
      comments: { jsdoc: false },
    })
    chunks = output.filter((file) => file.type === 'chunk')
  } catch (error) {
    const { errors } = error as { errors?: RolldownError[] }
    if (!errors || errors.some(({ code }) => code === 'PLUGIN_ERROR')) throw error
    if (!problems.size) for (const one of errors) problems.add(describeError(one))
  } finally {
    await build.close()
  }
  if (problems.size) throw new Problem([...problems].sort().join('\n'))

  for (const { facadeModuleId } of chunks) kept.add(facadeModuleId!)
  const sheetOf = (id: string): string | undefined =>
    assetOf(id)?.[1] === 'sheet' ? assetOf(id)![0] : assets.classes.get(id)
  // The sheets of a module that nothing uses are left out with it.
  const graph = [...imports].map(([id, all]): [string, string[]] => [
    id,
    all.flatMap((other) => (!sheetOf(other) ? other : kept.has(id) ? sheetOf(other)! : [])),
  ])
  const sheets = [...imports.values()].flat().flatMap((id) => sheetOf(id) ?? [])
  return { chunks, graph: new Map(graph), sheets: new Set(sheets) }
}

/** The sheets that an entry reaches, in the order in which its modules import them. */
function sheetsFrom(entry: string, { graph, sheets }: Run): string[] {
  const seen = new Set<string>()
  function visit(id: string): void {
    if (seen.size < seen.add(id).size) graph.get(id)?.forEach(visit)
  }
  visit(realpathSync(entry))
  return [...seen].filter((id) => sheets.has(id))
}

/** Only a package's `browser` field or its conditions can give Node other modules. */
function mayDiffer({ graph }: Run, { library, project }: Setting): boolean {
  const { browser, imports } = project.manifest
  const ids = [...graph.keys()].filter((id) => !id.startsWith('\0'))
  return !!(browser ?? imports) || ids.some((id) => !library.names.isOfProject(id))
}

export async function bundle(
  setting: Setting,
  sources: Sources,
  forReact: Sources | undefined,
  idiomsFor: (text: string) => Promise<IdiomSetting>,
  out: string,
): Promise<Bundle> {
  const { library, assets, vite } = setting
  const load = loader(setting, sources, forReact, idiomsFor)
  const warnings: string[] = []
  const inBrowser = await run(setting, 'browser', load, out)
  const onServer =
    mayDiffer(inBrowser, setting) &&
    (await run(setting, 'server', load, out).catch((error) => {
      if (!(error instanceof Problem)) throw error
      warnings.push(
        `warning: Node gets the browser's code, as its own cannot be bundled.\n${error.message}`,
      )
    }))
  const differs =
    onServer && [...onServer.graph].some(([id, all]) => `${all}` !== `${inBrowser.graph.get(id)}`)
  const [browser, server] = [
    finish(inBrowser.chunks, library),
    differs ? finish(onServer.chunks, library) : undefined,
  ]

  const lists = [...library.entries.values()].map(({ fileName }) => sheetsFrom(fileName, inBrowser))
  const modules = [...assets.classes.values()].sort()
  const { bundles, graph, classes } = await bundleStyles(lists, modules, assets.styles)
  const convention = (vite.config.css?.modules || {}).localsConvention
  modules.forEach((path, index) => {
    const code = classModule(classes[index]!, path, convention)
    for (const side of [browser, server]) side?.files.set(`lib/${library.names.of(path)}.js`, code)
  })
  return {
    ...browser,
    server,
    styles: bundles,
    graph: new Map([...inBrowser.graph, ...graph]),
    imports: inBrowser.chunks
      .flatMap(({ imports, dynamicImports }) => [...imports, ...dynamicImports])
      .filter(
        (id) =>
          !id.startsWith(ROOT_MARK) && !inBrowser.chunks.some(({ fileName }) => fileName === id),
      ),
    exported: new Map(
      inBrowser.chunks
        .filter(({ code }) => !code.includes('export * from '))
        .map(({ fileName, exports }) => [`lib/${fileName}`, exports]),
    ),
    warnings: [...new Set([...assets.warnings, ...warnings])],
  }
}
