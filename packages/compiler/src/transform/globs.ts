// The files that an `import.meta.glob`, or a path with a variable in it, stands for.

import { existsSync, readdirSync, statSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'
import picomatch from 'picomatch'
import type { Aliases } from './aliases'

export interface GlobSetting {
  root: string
  out: string
  aliases: Aliases
  inputs: Set<string>
}

export interface Match {
  /** What Vite calls it: by its path from the importer, or else from the project's root. */
  key: string
  specifier: string
}

const forward = (path: string): string => path.replaceAll('\\', '/')

function filesIn(folder: string, isDeep: boolean, setting: GlobSetting): string[] {
  if (folder === setting.out) return []
  setting.inputs.add(folder)
  if (!existsSync(folder)) return []
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name)
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path
    return isDeep && name !== 'node_modules' ? filesIn(path, isDeep, setting) : []
  })
}

/** A pattern's fixed folder, and the rest of it. */
function split(
  pattern: string,
  importer: string,
  { root, aliases }: GlobSetting,
): [string, string] {
  const { base, glob } = picomatch.scan(pattern.replace(/^!/, ''), { unescape: true })
  const [folder, rest] = glob ? [base, glob] : [dirname(base), base.split('/').at(-1)!]
  const start = pattern.replace(/^!/, '')
  if (start.startsWith('.')) return [resolve(dirname(importer), folder), rest]
  const aliased = aliases(`${folder}/`, importer).slice(0, -1).filter(isAbsolute).find(existsSync)
  return [resolve(aliased ?? join(root, folder)), rest]
}

export function matchesOf(patterns: string[], importer: string, setting: GlobSetting): Match[] {
  const [found, dropped] = [false, true].map((isNegated) =>
    patterns
      .filter((pattern) => pattern.startsWith('!') === isNegated)
      .map((pattern) => split(pattern, importer, setting)),
  )
  const fits = (path: string, [folder, glob]: [string, string]): boolean =>
    picomatch.isMatch(forward(relative(folder, path)), glob)
  const paths = found!.flatMap((pattern) =>
    filesIn(pattern[0], /\/|\*\*/.test(pattern[1]), setting).filter((path) => fits(path, pattern)),
  )
  const isRelative = patterns.every((pattern) => /^[.!]/.test(pattern))
  return [...new Set(paths)]
    .filter(
      (path) => path !== resolve(importer) && !dropped!.some((pattern) => fits(path, pattern)),
    )
    .sort()
    .map((path) => {
      const specifier = forward(relative(dirname(importer), path)).replace(/^(?!\.\.\/)/, './')
      return {
        specifier,
        key: isRelative ? specifier : `/${forward(relative(setting.root, path))}`,
      }
    })
}
