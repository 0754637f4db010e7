// Under Vite, the built libraries that a project depends on run on the project's own vdtree, as they do once it is built.

import { dirname, join, resolve } from 'node:path'
import type { Plugin } from 'vite'
import { findBuilt, originalOf } from '../read/built'
import { dependenciesOf, findManifest } from '../read/manifest'
import { findOwn, RUNTIME_NAMES } from '../read/own'

export function builtDependencies(root = '.'): string[] {
  const [path, manifest] = findManifest(resolve(root))
  const names = Object.keys({ ...dependenciesOf(manifest), ...manifest.devDependencies })
  return names.filter((name) => findBuilt(name, path!))
}

export function libraries(): Plugin {
  let root: string
  let isNeeded = false
  return {
    name: 'vdtree:libraries',
    enforce: 'pre',
    config(config) {
      root = resolve(config.root ?? '.')
      const names = builtDependencies(root)
      isNeeded = names.length > 0
      // Pre-bundled, or left to Node, a library's imports would not come by here, or would be a second copy.
      const all = [...names, ...RUNTIME_NAMES]
      return isNeeded
        ? {
            optimizeDeps: { exclude: all },
            resolve: { noExternal: all },
            ssr: { noExternal: all },
          }
        : undefined
    },
    resolveId(id, importer, options) {
      if (!isNeeded || !importer || !/^\..*\/vdtree/.test(id)) return undefined
      const [name, file] = originalOf(resolve(dirname(importer), id)) ?? []
      const folder = name && findOwn(name, join(root, 'package.json'))
      return folder ? this.resolve(join(folder, 'dist', file!), importer, options) : undefined
    },
  }
}
