// Where a bundled dependency has other code for Node, `server/` has that, and a copy of each module that leads to it.

import { importedBy, specifierFor, type Files } from '../common/files'
import { mapSpecifiers, specifiersIn } from '../common/specifiers'
import type { Exports } from '../emit/module'

export const SERVER_IMPORTS = { '#lib/*': { node: './server/lib/*', default: './lib/*' } }

/** Those of Node's modules that are not the browser's, or that import such a one. */
function findDifferent(modules: Files, files: Files): Files {
  const importers = new Map<string | undefined, string[]>()
  for (const [path, text] of modules)
    for (const { text: specifier } of specifiersIn(path, text)) {
      const target = importedBy(path, specifier)
      importers.set(target, [...(importers.get(target) ?? []), path])
    }
  const found = new Map([...modules].filter(([path, text]) => files.get(path) !== text))
  for (const target of found.keys())
    for (const path of importers.get(target) ?? []) found.set(path, modules.get(path)!)
  return found
}

/** Adds that folder. `lib` has Node's files. Returns the exports with their `node` conditions. */
export function addServerCopy(files: Files, lib: Files, exports: Exports): Exports {
  const among = (all: Files, pattern: RegExp): [string, string][] =>
    [...all].filter(([path]) => pattern.test(path))
  const modules = [...among(files, /^(?!lib\/|react\/).*\.js$/), ...among(lib, /^lib\/.*\.js$/)]
  const copies = findDifferent(new Map(modules), files)
  // One pattern exports all the elements.
  const elements = among(files, /^element\/.*\.js$/)
  if (elements.some(([path]) => copies.has(path))) for (const one of elements) copies.set(...one)
  // A browser gets the very file that a server component has imported, so these cannot be copies.
  for (const [path, text] of among(files, /^react\/.*\.js$/)) {
    const relink = (specifier: string): string => {
      const target = importedBy(path, specifier)
      return target?.startsWith('lib/') && copies.has(target) ? `#${target}` : specifier
    }
    files.set(path, mapSpecifiers(path, text, relink))
  }

  for (const [path, text] of among(lib, /^(?!lib\/)/)) files.set(path, text)
  for (const [path, text] of copies) {
    const relink = (specifier: string): string => {
      const target = importedBy(path, specifier)
      return target && !copies.has(target) ? specifierFor(`server/${path}`, target) : specifier
    }
    files.set(`server/${path}`, mapSpecifiers(path, text, relink))
    if (lib.has(`${path}.map`)) files.set(`server/${path}.map`, lib.get(`${path}.map`)!)
  }

  const moved = (file: unknown): unknown => {
    const [start, end = ''] = `${file}`.slice(2).split('*')
    const isCopied = [...copies.keys()].some((path) =>
      end ? path.startsWith(start!) && path.endsWith(end) : path === start,
    )
    return isCopied ? `./server/${`${file}`.slice(2)}` : file
  }
  const entries = Object.entries(exports).map(([name, to]) => {
    if (typeof to === 'string' || moved(to.default) === to.default) return [name, to]
    const node = Object.entries(to).map(([when, file]) => [when, moved(file)])
    return [name, { node: Object.fromEntries(node), ...to }]
  })
  return Object.fromEntries(entries)
}
