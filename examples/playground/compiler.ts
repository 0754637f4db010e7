// A worker with the compiler's own transform. Compiling runs none of the source.

import ts from 'typescript'
import { withReact } from '../../packages/compiler/src/vite/react'
import { withTemplates } from '../../packages/compiler/src/vite/templates'
import type { Compiled } from './messages'

const FILE = 'example.tsx'

/** An import counts wherever it stands, but a `require` only from its own line on. */
const importsFirst: ts.TransformerFactory<ts.SourceFile> =
  ({ factory }) =>
  (file) =>
    factory.updateSourceFile(
      file,
      file.statements.toSorted((a, b) => +ts.isImportDeclaration(b) - +ts.isImportDeclaration(a)),
    )

function transpile(code: string, module: ts.ModuleKind): ts.TranspileOutput {
  const compilerOptions = {
    module,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
    jsxImportSource: 'vdtree',
    sourceMap: true,
  }
  return ts.transpileModule(code, {
    fileName: FILE,
    reportDiagnostics: true,
    transformers: { before: [importsFirst] },
    compilerOptions,
  })
}

const textOf = ({ outputText }: ts.TranspileOutput): string =>
  outputText.replace(/\/\/# sourceMappingURL=.*$/, '')

function compile(source: string): Compiled {
  const templates = withTemplates(source, FILE)
  const code = templates?.toString() ?? source
  const script = transpile(code, ts.ModuleKind.CommonJS)
  const fault = script.diagnostics!.find(({ file }) => file)
  if (fault) {
    const { line, character } = fault.file!.getLineAndCharacterOfPosition(fault.start!)
    return {
      problem: {
        message: ts.flattenDiagnosticMessageText(fault.messageText, '\n'),
        at: { line: line + 1, column: character },
      },
    }
  }
  const maps = [
    script.sourceMapText!,
    ...(templates ? [templates.generateMap({ hires: 'boundary', source: FILE }).toString()] : []),
  ]
  const [forOthers, forReact] = [
    code,
    `${withReact(source, FILE, 'vdtree-react/#compiled').text}`,
  ].map((text) => textOf(transpile(text, ts.ModuleKind.ESNext)))
  const compiled = `// For React\n\n${forReact}\n// For the other targets\n\n${forOthers}`
  return { compiled, script: textOf(script), maps }
}

onmessage = ({ data }: MessageEvent<string>) => {
  try {
    postMessage(compile(data))
  } catch (error) {
    postMessage({ problem: { message: `${error}` } } satisfies Compiled)
  }
}
