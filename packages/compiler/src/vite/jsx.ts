import { dirname } from 'node:path'
import ts from 'typescript'
import { checkDiagnostics } from '../common/diagnostics'
import { withLineFeeds } from '../common/syntax'
import { tsConfigFor } from '../read/tsconfig'

const optionsByFolder = new Map<string, ts.CompilerOptions>()

/** React Compiler would take these functions for React's, and keep what they read from a handle. */
const withoutReactCompiler: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (file) =>
    factory.updateSourceFile(file, [
      factory.createExpressionStatement(factory.createStringLiteral('use no memo')),
      ...file.statements,
    ])

/** Compiles a module's JSX to vdtree's, so that no other plugin or setting can take it for its own. */
export function compileJsx(code: string, path: string): { code: string; map: string } {
  if (!optionsByFolder.has(dirname(path)))
    optionsByFolder.set(dirname(path), tsConfigFor(path).options)
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(withLineFeeds(code), {
    fileName: path,
    reportDiagnostics: true,
    transformers: { after: [withoutReactCompiler] },
    compilerOptions: {
      ...optionsByFolder.get(dirname(path)),
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      sourceMap: true,
      removeComments: false,
      rewriteRelativeImportExtensions: false,
    },
  })
  checkDiagnostics(diagnostics!.filter(({ file }) => file))
  return { code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ''), map: sourceMapText! }
}
