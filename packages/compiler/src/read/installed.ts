// Finding packages, in `node_modules` or through Yarn's Plug'n'Play.

import { existsSync, realpathSync } from 'node:fs'
import Module, { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

interface PnpApi {
  resolveToUnqualified(
    name: string,
    importer: string,
    options: { considerBuiltins: false },
  ): string | null
}

/** The folder that Plug'n'Play has for a package, if that is in use. */
export function findWithPnp(name: string, file: string): string | undefined {
  const api = (Module as { findPnpApi?(file: string): PnpApi | null }).findPnpApi?.(file)
  try {
    const path = api?.resolveToUnqualified(`${name}/package.json`, file, {
      considerBuiltins: false,
    })
    return path ? dirname(path) : undefined
  } catch {
    // It throws for a package that is not the importer's dependency.
    return undefined
  }
}

/** The real folder of a package, as one of some files would find it. */
export function findInstalled(name: string, ...files: string[]): string | undefined {
  for (const file of files) {
    const folder = (createRequire(file).resolve.paths(name) ?? [])
      .map((at) => join(at, name))
      .find((at) => existsSync(join(at, 'package.json')))
    const found = findWithPnp(name, file) ?? (folder && realpathSync(folder))
    if (found) return found
  }
  return undefined
}

/** A folder and those around it, the nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))]
}

export const isInstalledFile = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path)
