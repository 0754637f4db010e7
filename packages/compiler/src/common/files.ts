import { posix } from 'node:path'

/** A package in memory: each file's text by its path, with forward slashes. */
export type Files = Map<string, string>

/** The specifier by which one file of the package imports another. */
export function specifierFor(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to)
  return path.startsWith('../') ? path : `./${path}`
}

/** The file of the package that another imports, if the specifier is relative. */
export function importedBy(from: string, specifier: string): string | undefined {
  return specifier.startsWith('.') ? posix.join(posix.dirname(from), specifier) : undefined
}

/** `name`, made one that is not in `taken`, also on a file system that ignores case. */
export function takeName(name: string, taken: Set<string>): string {
  while (taken.size === taken.add(name.toLowerCase()).size) name += '_'
  return name
}
