import ts from 'typescript'
import { Problem, shown } from './problem'
import { parse, specifiersOf } from './specifiers'

/** `file:line:column`, which terminals and editors can open. */
export function placeOf(file: ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position)
  return `${shown(file.fileName)}:${line + 1}:${character + 1}`
}

export function problemAt(node: ts.Node, message: string): Problem {
  return new Problem(`${placeOf(node.getSourceFile(), node.getStart())}: ${message}`)
}

/** The place where a file imports a specifier. */
export function placeOfImport(path: string, specifier: string): string {
  const file = parse(path, ts.sys.readFile(path) ?? '')
  const found = specifiersOf(file).find(({ text }) => text === specifier)
  return found ? placeOf(file, found.start - 1) : shown(path)
}

export function problemAtImport(path: string, specifier: string, message: string): Problem {
  return new Problem(`${placeOfImport(path, specifier)}: ${message}`)
}

export function warningAt(node: ts.Node, message: string): string {
  return `${placeOf(node.getSourceFile(), node.getStart())}: warning: ${message}`
}

/** Throws if TypeScript has found any error. `note` goes under the errors. */
export function checkDiagnostics(diagnostics: readonly ts.Diagnostic[], note?: string): void {
  const lines = ts
    .sortAndDeduplicateDiagnostics(diagnostics)
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ file, start = 0, code, messageText }) => {
      const place = file ? `${placeOf(file, start)}: ` : ''
      return `${place}error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
  if (lines.length) throw new Problem([...lines, ...(note ? [note] : [])].join('\n'))
}
