// Where each module of the library and of its bundled dependencies goes under `lib/`.

import { existsSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { takeName } from '../common/files'
import { foldersFrom, isInstalledFile } from './installed'
import type { Manifest } from './manifest'
import { readJson } from './text'

const CODE = /(\.d)?\.[cm]?[jt]sx?$/

export class Names {
  private readonly names = new Map<string, string>()
  private readonly taken = new Set<string>()
  private readonly packages = new Map<string, [folder: string, Manifest] | undefined>()
  /** The folder that the project's own sources share. */
  private readonly base: string
  private readonly root: string | undefined

  constructor(entry: string, sources: string[]) {
    this.root = this.packageAt(entry)?.[0]
    const own = sources.map((path) => resolve(path)).filter((path) => this.isOfProject(path))
    this.base =
      foldersFrom(dirname(entry)).find((at) => own.every((path) => path.startsWith(at + sep))) ??
      dirname(entry)
  }

  /** The package that a file is part of. A `package.json` with no name only sets a module type. */
  packageAt(path: string): [folder: string, Manifest] | undefined {
    const folder = dirname(resolve(path))
    if (!this.packages.has(folder)) {
      const file = join(folder, 'package.json')
      const manifest = existsSync(file) ? readJson<Manifest | null>(file) : undefined
      const around = dirname(folder) === folder ? undefined : () => this.packageAt(folder)
      this.packages.set(folder, manifest?.name ? [folder, manifest] : around?.())
    }
    return this.packages.get(folder)
  }

  isOfProject(path: string): boolean {
    const folder = this.packageAt(path)?.[0]
    return folder === this.root || (!folder && !isInstalledFile(path))
  }

  /** The name of a file, with no ending. `variant` tells several modules of one file apart. */
  of(path: string, variant = ''): string {
    const key = resolve(path) + variant
    if (!this.names.has(key)) {
      const [folder, manifest] = this.packageAt(path) ?? []
      const place = this.isOfProject(path)
        ? relative(this.base, path)
        : join('_deps', manifest?.name ?? '', folder ? relative(folder, path) : basename(path))
      // A name goes into URLs and import statements, npm packs no `node_modules`, and `.react` marks React's copy.
      const name = (place.replace(CODE, '') + variant)
        .split(sep)
        .map((part) => part.replace(/^\.+|^node_modules$|\.(?=react\b)|[^\w.-]/g, '_'))
        .join('/')
      this.names.set(key, takeName(name, this.taken))
    }
    return this.names.get(key)!
  }
}
