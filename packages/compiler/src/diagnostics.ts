import ts from 'typescript'
import { Problem, shown } from './problem'

/** `file:line:column`, which terminals and editors can open. */
export function placeOf(file: ts.SourceFile, position: number): string {
  const { line, character } = file.getLineAndCharacterOfPosition(position)
  return `${shown(file.fileName)}:${line + 1}:${character + 1}`
}

export function problemAt(node: ts.Node, message: string): Problem {
  return new Problem(`${placeOf(node.getSourceFile(), node.getStart())}: ${message}`)
}

export function warningAt(node: ts.Node, message: string): string {
  return `${placeOf(node.getSourceFile(), node.getStart())}: warning: ${message}`
}

/** Throws if TypeScript has found any error. */
export function checkDiagnostics(diagnostics: readonly ts.Diagnostic[]): void {
  const lines = ts
    .sortAndDeduplicateDiagnostics(diagnostics)
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ file, start = 0, code, messageText }) => {
      const place = file ? `${placeOf(file, start)}: ` : ''
      return `${place}error TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
    })
  if (lines.length) throw new Problem(lines.join('\n'))
}
