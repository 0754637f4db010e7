import MagicString from 'magic-string'
import ts from 'typescript'
import { TemplateRewrite } from '../transform/templates/rewrite'

export const COMPILED_RUNTIME = 'virtual:vdtree-compiled'

/** A program of one file is enough to tell what its own names stand for. */
export function checkerFor(file: ts.SourceFile): ts.TypeChecker {
  const options = {
    noLib: true,
    noResolve: true,
    allowJs: true,
    types: [],
    jsx: ts.JsxEmit.Preserve,
  }
  // It reads no disk, and so works in a browser too.
  const host: ts.CompilerHost = {
    getSourceFile: () => file,
    fileExists: () => false,
    readFile: () => undefined,
    writeFile() {},
    getDefaultLibFileName: () => '',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
  }
  return ts.createProgram([file.fileName], options, host).getTypeChecker()
}

/** A module with its JSX compiled to templates, or `undefined` if it has none, or an error that the next step reports. */
export function withTemplates(code: string, path: string): MagicString | undefined {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true, ts.ScriptKind.TSX)
  if ((file as { parseDiagnostics?: unknown[] }).parseDiagnostics?.length) return undefined
  const text = new MagicString(code)
  new TemplateRewrite(file, text, checkerFor(file), COMPILED_RUNTIME).run().finish()
  return text.hasChanged() ? text : undefined
}
