import ts from 'typescript'
import { checkDiagnostics } from '../diagnostics'
import { mapSpecifiers, specifierFor, type Files } from './files'
import type { Library } from './program'

/** Adds a declaration file for each module. They import each other by full paths, which any resolver follows. */
export function addDeclarations({ program, modules }: Library, files: Files): void {
  const options = program.getCompilerOptions()
  const paths = new Map([...modules].map(([file, name]) => [file.fileName, `lib/${name}`]))

  function add(source: ts.SourceFile, text: string): void {
    const path = `${paths.get(source.fileName)}.d.ts`
    // A style sheet has no types, and is no longer where the source had it.
    const withoutStyles = text.replace(/^import ['"].*\.css['"];?\r?\n/gm, '')
    const linked = mapSpecifiers(withoutStyles, (specifier) => {
      const { resolvedModule } = ts.resolveModuleName(specifier, source.fileName, options, ts.sys)
      if (!resolvedModule || resolvedModule.isExternalLibraryImport) return specifier
      const name = resolvedModule.resolvedFileName
      const written = program.getSourceFile(name)
      // A declaration file that the author wrote is not emitted, so it is copied.
      if (written?.isDeclarationFile && !paths.has(name)) {
        paths.set(name, `lib/types-${paths.size}`)
        add(written, written.text)
      }
      return paths.has(name) ? specifierFor(path, `${paths.get(name)}.js`) : specifier
    })
    files.set(path, linked)
  }

  for (const source of modules.keys())
    checkDiagnostics(
      program.emit(source, (_, text) => add(source, text), undefined, true).diagnostics,
    )
}
