// A dependency's version as npm takes it, where a monorepo has written it in terms of its own.

import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'
import { Problem, shown } from '../common/problem'
import { findInstalled, foldersFrom } from './installed'
import type { Manifest, Project, Versions } from './manifest'
import { isRuntime } from './own'
import { readJson, readText } from './text'

interface Catalogs {
  catalog?: Versions
  catalogs?: Record<string, Versions>
  /** Bun has them here too. */
  workspaces?: Catalogs
}

/** `file:line` of a dependency in the project's `package.json`. */
function placeOf(name: string, { root }: Project): string {
  const path = join(root, 'package.json')
  const lines = readText(path)!.split('\n')
  return `${shown(path)}:${lines.findIndex((line) => line.includes(`"${name}":`)) + 1}`
}

async function readCatalogs(path: string): Promise<Catalogs | null> {
  if (path.endsWith('.json')) return readJson<Catalogs>(path)
  const { parse } = await import('yaml')
  try {
    // A version such as 2.10 is text.
    return parse(readText(path)!, { schema: 'failsafe', merge: true }) as Catalogs | null
  } catch (error) {
    throw new Problem(`${shown(path)}: this is not YAML. ${(error as Error).message}`)
  }
}

class VersionReader {
  readonly warnings: string[] = []

  constructor(
    private readonly project: Project,
    private readonly out: string,
    private readonly inputs: Set<string>,
  ) {}

  /** `isInstalled` says that consumers get these with the package. */
  async read(versions: Versions = {}, isInstalled: boolean): Promise<Versions> {
    const result: Versions = {}
    for (const [name, version] of Object.entries(versions))
      // `vdtree-packages` is what a git install is called.
      if (!isRuntime(name) && name !== 'vdtree-packages')
        result[name] = await this.convert(name, version, isInstalled)
    return result
  }

  private async convert(name: string, version: string, isInstalled: boolean): Promise<string> {
    const [, protocol, rest = ''] = /^([a-z]+):(.*)/.exec(version) ?? []
    switch (protocol) {
      case 'catalog':
        return this.convert(name, await this.inCatalog(name, rest.trim()), isInstalled)
      case 'workspace':
        return this.ofSibling(name, rest, isInstalled)
      case 'link':
      case 'portal':
        return this.ofSibling(name, '^', isInstalled)
      case 'file':
        return isAbsolute(rest)
          ? version
          : `file:${relative(this.out, resolve(this.project.root, rest)).replaceAll('\\', '/')}`
      case 'jsr': {
        const [, from = name, range] = /^(?:(@[^@]+)@?)?(.*)/.exec(rest)!
        return `npm:@jsr/${from.slice(1).replace('/', '__')}@${range || '*'}`
      }
      case 'patch':
        throw this.problem(
          name,
          'is patched, and consumers would not get the patch. Move it to devDependencies, so that it is bundled.',
        )
      case 'npm':
        // Yarn allows `npm:^1.0.0`.
        return /^[\d^~<>=*]/.test(rest) ? rest : version
      default:
        // npm and Yarn 1 link a sibling by its plain version.
        if (isInstalled) this.checkPublished(name)
        return version
    }
  }

  private problem(name: string, text: string): Problem {
    return new Problem(`${placeOf(name, this.project)}: ${name} ${text}`)
  }

  private installed(name: string): Manifest | undefined {
    const folder = findInstalled(name, join(this.project.root, 'package.json'))
    const path = folder && join(folder, 'package.json')
    return path ? (this.inputs.add(path), readJson<Manifest>(path)) : undefined
  }

  private checkPublished(name: string): void {
    const folder = findInstalled(name, join(this.project.root, 'package.json'))
    if (!folder || /node_modules/.test(dirname(folder)) || !this.installed(name)!.private) return
    const text =
      'is private, so consumers cannot install it. Move it to devDependencies, so that it is bundled, or publish it too.'
    // A private library may be only for the apps beside it.
    if (!this.project.manifest.private) throw this.problem(name, text)
    this.warnings.push(`${placeOf(name, this.project)}: warning: ${name} ${text}`)
  }

  private ofSibling(name: string, written: string, isInstalled: boolean): string {
    const [, alias, range] = /^(?:(@?[^@]+)@)?(.*)/.exec(written)!
    const sibling = this.installed(name)
    if (isInstalled) this.checkPublished(name)
    const isRelative = /^([*^~]?$|[./])/.test(range!)
    if (isRelative && !sibling)
      throw this.problem(name, 'is not installed, so its version is not known.')
    if (isRelative && !sibling!.version && !sibling!.private)
      throw this.problem(name, 'has no version. Give it one in its own package.json.')
    const prefix = /^[~^]$/.test(range!) ? range : ''
    const version = isRelative ? prefix + (sibling!.version ?? '0.0.0') : range!
    const real = alias ?? sibling?.name ?? name
    return real === name ? version : `npm:${real}@${version}`
  }

  private async inCatalog(name: string, catalog: string): Promise<string> {
    const paths = foldersFrom(this.project.root).flatMap((folder) =>
      ['pnpm-workspace.yaml', '.yarnrc.yml', 'package.json'].map((file) => join(folder, file)),
    )
    for (const path of paths.filter(existsSync)) {
      this.inputs.add(path)
      const file = await readCatalogs(path)
      const { catalog: unnamed, catalogs } = { ...file?.workspaces, ...file }
      const all: Record<string, Versions | undefined> = { default: unnamed, ...catalogs }
      const version = all[catalog || 'default']?.[name]
      if (version) return version
    }
    throw this.problem(
      name,
      `is not in the workspace's ${catalog || 'default'} catalog. Add it there.`,
    )
  }
}

export interface Dependencies {
  dependencies: Versions
  optionalDependencies: Versions
  peerDependencies: Versions
  warnings: string[]
}

/** What the package in `out` depends on, vdtree aside. `inputs` gets the files that were read. */
export async function readDependencies(
  project: Project,
  out: string,
  inputs: Set<string>,
): Promise<Dependencies> {
  const { manifest } = project
  const reader = new VersionReader(project, out, inputs)
  return {
    dependencies: await reader.read(manifest.dependencies, true),
    optionalDependencies: await reader.read(manifest.optionalDependencies, false),
    peerDependencies: await reader.read(manifest.peerDependencies, false),
    warnings: reader.warnings,
  }
}
