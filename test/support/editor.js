import { join } from 'node:path'
import ts from 'typescript'

/** The documentation that an editor shows at each `|` in some source, as if it were a file in `folder`. */
export function inEditor(folder, marked) {
  const [file, text] = [join(folder, 'hover.ts'), marked.replaceAll('|', '')]
  const readFile = (name) => (name === file ? text : ts.sys.readFile(name))
  const service = ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Preserve,
      target: ts.ScriptTarget.ES2022,
      types: [],
    }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  return [...marked.matchAll(/\|/g)].map(({ index }, count) => {
    const { documentation, tags = [] } = service.getQuickInfoAtPosition(file, index - count)
    const parts = tags.map(({ name, text }) => `@${name} ${ts.displayPartsToString(text)}`)
    return [ts.displayPartsToString(documentation), ...parts].join(' ')
  })
}
