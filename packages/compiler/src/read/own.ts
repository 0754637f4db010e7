import { dirname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findInstalled } from './installed'
import { packageOf } from './manifest'

/** The folder of the compiler's own package. */
export const OWN_FOLDER = dirname(dirname(fileURLToPath(import.meta.url)))

export const RUNTIME_NAMES = [
  'vdtree',
  ...'dom ssr react svelte vue angular solid astro element logic webgl compat compiler workbench'
    .split(' ')
    .map((name) => `vdtree-${name}`),
]

/** Whether a specifier is of one of vdtree's packages. */
export const isRuntime = (specifier: string): boolean =>
  RUNTIME_NAMES.includes(packageOf(specifier))

/** The folder of one of those, as a file of the user's finds it, or else the compiler. */
export function findOwn(name: string, from: string): string | undefined {
  return name === 'vdtree-compiler' ? OWN_FOLDER : findInstalled(name, from, import.meta.url)
}
