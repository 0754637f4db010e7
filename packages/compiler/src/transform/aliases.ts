import { join, resolve } from 'node:path'
import type { Alias } from 'vite'
import { isInstalledFile } from '../read/installed'
import type { Library } from '../read/program'
import type { ViteSettings } from '../read/vite'

/** What a specifier may stand for, in the order in which to try. */
export type Aliases = (specifier: string, importer: string) => string[]

function byVite(specifier: string, aliases: readonly Alias[], root: string): string[] {
  const alias = aliases.find(({ find }) =>
    typeof find === 'string'
      ? specifier === find || specifier.startsWith(find.replace(/\/?$/, '/'))
      : find.test(specifier),
  )
  const result = alias && specifier.replace(alias.find, alias.replacement)
  return result ? [result, join(root, result)] : []
}

function byPaths(specifier: string, paths: Record<string, string[]>): string[] {
  if (paths[specifier]) return paths[specifier]
  const [match] = Object.keys(paths)
    .map((pattern) => pattern.split('*'))
    .filter(
      ([start, end]) =>
        end !== undefined && specifier.startsWith(start!) && specifier.endsWith(end),
    )
    .sort(([a], [b]) => b!.length - a!.length)
  if (!match) return []
  const rest = specifier.slice(match[0]!.length, specifier.length - match[1]!.length)
  return paths[match.join('*')]!.map((path) => path.replace('*', () => rest))
}

/** Those of `vite.config`, and then `paths` and `baseUrl` of `tsconfig.json`. */
export function aliasesOf({ program }: Library, { config }: ViteSettings, root: string): Aliases {
  const { paths = {}, baseUrl, pathsBasePath = root } = program.getCompilerOptions()
  const { alias = [] } = config.resolve ?? {}
  const aliases: readonly Alias[] = Array.isArray(alias)
    ? alias
    : Object.entries(alias).map(([find, replacement]) => ({ find, replacement }))
  const served = [root, ...(config.publicDir === false ? [] : [config.publicDir ?? 'public'])]
  return (specifier, importer) => {
    // To Vite, `/src` and `/logo.png` are in the project.
    const isServed = /^\/[^/]/.test(specifier) && !isInstalledFile(importer)
    const isMapped = !/^[./]/.test(specifier) && !isInstalledFile(importer)
    const mapped = isMapped ? [...byPaths(specifier, paths), ...(baseUrl ? [specifier] : [])] : []
    return [
      ...byVite(specifier, aliases, root),
      ...(isServed ? served.map((folder) => join(resolve(root, folder), specifier)) : []),
      ...mapped
        .filter((path) => !/\.d\.[cm]?ts$/.test(path))
        .map((path) => resolve(baseUrl ?? `${pathsBasePath}`, path)),
      specifier,
    ]
  }
}
