// What the bundler takes each import for: a module to bundle, an asset, or a package that stays an import.

import { isBuiltin } from 'node:module'
import { dirname, extname, join, resolve } from 'node:path'
import type { InputOptions, PluginContext, ResolveIdResult } from 'rolldown'
import { problemAtImport } from '../common/diagnostics'
import { specifierOfCopy } from '../read/built'
import { findInstalled, isInstalledFile } from '../read/installed'
import { isDependency, packageOf, type Project } from '../read/manifest'
import { isRuntime } from '../read/own'
import type { Library } from '../read/program'
import { isOfReact } from '../read/react'
import type { ViteSettings } from '../read/vite'
import type { Aliases } from './aliases'
import { isAsset, type AssetLoader } from './assets'
import { aliasOf } from './from-react/aliases'
import type { ReactUse } from './from-react/copies'
import { STYLE_FILE } from './styles/source'

export type Platform = 'browser' | 'server'

/** Starts the id of the module through which CommonJS gets a package that stays an import. */
export const REQUIRED = '\0required:'

const NOT_READ = /\.(?![cm]?[jt]sx?$|json$|es6?$)\w+$/

export interface Setting {
  library: Library
  project: Project
  vite: ViteSettings
  aliases: Aliases
  assets: AssetLoader
  inputs: Set<string>
  /** The paths of the modules that have a copy for React. */
  copied: Set<string>
  reactUse: ReactUse | undefined
}

export function resolveOptions(
  { library, vite }: Setting,
  platform: Platform,
): InputOptions['resolve'] {
  const { customConditions = [], moduleSuffixes = [''] } = library.program.getCompilerOptions()
  const endings = (...types: string[]): string[] =>
    types.flatMap((type) => [...new Set([...moduleSuffixes, ''])].map((end) => `${end}.${type}`))
  const isBrowser = platform === 'browser'
  const ofVite = (vite.config.resolve?.conditions ?? []).filter(
    (name) => !/^(browser|node|development.*|production)$/.test(name),
  )
  return {
    conditionNames: [...customConditions, ...ofVite, 'module', isBrowser ? 'browser' : 'node'],
    mainFields: [...(isBrowser ? ['browser'] : []), 'module', 'main'],
    aliasFields: isBrowser ? [['browser']] : [],
    extensions: endings('tsx', 'ts', 'jsx', 'js', 'mjs', 'mts', 'css', 'json'),
    extensionAlias: { '.js': endings('js', 'ts', 'tsx'), '.jsx': endings('jsx', 'tsx') },
  }
}

export class Resolver {
  constructor(
    private readonly setting: Setting,
    private readonly platform: Platform,
  ) {}

  async resolve(
    bundler: PluginContext,
    written: string,
    importer: string,
    isRequire: boolean,
    isCopy: boolean,
  ): Promise<ResolveIdResult> {
    const { assets, project, library, reactUse } = this.setting
    const renamed = library.names.isOfProject(importer) && project.manifest.imports?.[written]
    const whole = typeof renamed === 'string' && !renamed.startsWith('.') ? renamed : written
    const [, specifier = whole, query] = /^(.+)\?([\w&=-]*)$/.exec(whole) ?? []
    // A built library that is bundled, being no dependency, runs on this one's vdtree.
    const original =
      /^\..*\/runtime\/vdtree/.test(specifier) &&
      specifierOfCopy(resolve(dirname(importer), specifier), importer)
    if (original || /^(https?|data):/.test(specifier)) return this.external(original || specifier)
    if (isRuntime(specifier)) return this.external(specifier, isRequire)
    if (reactUse && isOfReact(specifier)) {
      const alias = isCopy ? specifier : aliasOf(specifier, importer)
      if (alias) return this.external(alias, isRequire)
      throw problemAtImport(
        importer,
        written,
        `${specifier} is not supported outside React. Leave out the export that needs it.`,
      )
    }
    if (isBuiltin(specifier) && this.platform === 'server')
      return this.external(specifier, isRequire)

    const path = await this.find(bundler, specifier, importer, isRequire)
    // A dependency's CSS and assets join ours, as a server cannot import them.
    if (path && (query !== undefined || isAsset(path) || STYLE_FILE.test(path)))
      return assets.resolve(path, query, written, importer)
    // What uses React must be bundled, so that it gets vdtree's in its place.
    const isAliased = !isCopy && !!path && !!reactUse?.has(path)
    if (
      !query &&
      !isAliased &&
      !STYLE_FILE.test(specifier) &&
      this.staysImport(specifier, importer, path)
    ) {
      const { optionalDependencies, peerDependenciesMeta } = project.manifest
      const name = packageOf(specifier)
      const isOptional = optionalDependencies?.[name] ?? peerDependenciesMeta?.[name]?.optional
      return this.external(specifier, isRequire && !isOptional)
    }
    if (path && NOT_READ.test(path))
      throw problemAtImport(
        importer,
        written,
        `the build reads JavaScript, TypeScript, JSON, CSS, Sass and assets, but not ${extname(path)}. Convert the file, or import it with ?raw or ?url.`,
      )
    if (path) return path
    if (isBuiltin(specifier)) return this.external(specifier)
    // The bundler knows whether it stands in a `try`.
    if (isRequire) return undefined
    if (specifier.startsWith('.')) this.awaitFile(resolve(dirname(importer), specifier))
    throw problemAtImport(
      importer,
      written,
      `Could not resolve "${written}". ${adviceOn(specifier)}`,
    )
  }

  private external(id: string, isRequire = false): ResolveIdResult {
    return isRequire ? REQUIRED + id : { id, external: true, moduleSideEffects: !isRuntime(id) }
  }

  private awaitFile(path: string): void {
    const endings = extname(path) ? [''] : ['', '.js', '.jsx', '.ts', '.tsx', '/index.js']
    for (const ending of endings) this.setting.inputs.add(path + ending)
  }

  /** A bundled package keeps its own copy of one that the library has in another version. */
  private staysImport(specifier: string, importer: string, path: string | undefined): boolean {
    const { project, library } = this.setting
    const name = packageOf(specifier)
    if (!isDependency(name, project.manifest)) return false
    if (!path || !isInstalledFile(importer) || project.manifest.peerDependencies?.[name])
      return true
    const ours = findInstalled(name, join(project.root, 'package.json'))
    const versionAt = (file: string): string | undefined =>
      library.names.packageAt(file)?.[1].version
    return !ours || versionAt(path) === versionAt(join(ours, 'package.json'))
  }

  private async find(
    bundler: PluginContext,
    specifier: string,
    importer: string,
    isRequire: boolean,
  ): Promise<string | undefined> {
    const { aliases, library } = this.setting
    const kind = isRequire ? 'require-call' : 'import-statement'
    for (const candidate of aliases(specifier, importer)) {
      const found = await bundler.resolve(candidate, importer, { kind }).catch(() => null)
      if (found && !found.external) return found.id
    }
    // Only the type checker knows `rootDirs`, and the way from `outDir` back to a source.
    const checked = library.resolve(specifier, importer).resolvedModule
    return checked && !checked.extension.startsWith('.d.') ? checked.resolvedFileName : undefined
  }
}

function adviceOn(specifier: string): string {
  if (/^[./]/.test(specifier)) return 'There is no such file.'
  return /^(virtual:|~)/.test(specifier)
    ? "Vite's plugins do not run in this build. Write what this one makes to a file, and import that."
    : 'Install it, or map it with "paths" in tsconfig.json.'
}
