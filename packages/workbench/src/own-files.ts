import { fileURLToPath } from 'node:url'
import { normalizePath } from 'vite'

/** The path of a file of this package, from its folder `dist`. */
export const own = (name: string): string =>
  normalizePath(fileURLToPath(new URL(name, import.meta.url)))
