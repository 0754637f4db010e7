import { posix } from 'node:path'
import ts from 'typescript'

/** A package in memory: each file's text by its path, with forward slashes. */
export type Files = Map<string, string>

/** The specifier by which one file of the package imports another. */
export function specifierFor(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to)
  return path.startsWith('../') ? path : `./${path}`
}

/** Replaces each module specifier in JavaScript, declarations or a Svelte file. */
export function mapSpecifiers(text: string, replace: (specifier: string) => string): string {
  let result = ''
  let copied = 0
  // The scanner misses `export * as name from`, so it is shown a plain `export *` of the same length.
  const plain = text.replace(/(?<=^export (?:type )?\*) as \S+(?= from)/gm, (name) =>
    ' '.repeat(name.length),
  )
  const found = ts
    .preProcessFile(plain, true, false)
    .importedFiles.toSorted((a, b) => a.pos - b.pos)
  for (const { fileName, pos } of found) {
    // `pos` is that of the opening quote.
    result += text.slice(copied, pos + 1) + replace(fileName)
    copied = text.indexOf(text[pos]!, pos + 1)
  }
  return result + text.slice(copied)
}
