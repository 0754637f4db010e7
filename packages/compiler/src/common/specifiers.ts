import { parseSync } from 'rolldown/utils'
import ts from 'typescript'

/** Where a module names another. `start` and `end` lie inside the quotes. */
export interface Specifier {
  text: string
  start: number
  end: number
}

/** The path's ending says what kind of module it is. */
export function parse(path: string, text: string, hasParents = true): ts.SourceFile {
  const options = {
    languageVersion: ts.ScriptTarget.Latest,
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  }
  return ts.createSourceFile(path, text, options, hasParents)
}

/** A module's text differs from phase to phase, so each path keeps its last few. */
const parsed = new Map<string, ts.SourceFile[]>()

/** As `parse`, for a module that several phases read, and that a watch may not have changed. */
export function parseKept(path: string, text: string): ts.SourceFile {
  const known = parsed.get(path) ?? []
  const file = known.find((one) => one.text === text) ?? parse(path, text)
  parsed.set(path, [file, ...known.filter((one) => one !== file)].slice(0, 3))
  return file
}

function specifierOf(node: ts.Node): ts.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node)) return (node.argument as ts.LiteralTypeNode).literal
  if (ts.isExternalModuleReference(node)) return node.expression
  if (ts.isModuleDeclaration(node)) return node.name
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
    ? node.arguments[0]
    : undefined
}

export function specifiersOf(file: ts.SourceFile): Specifier[] {
  const found: Specifier[] = []
  function visit(node: ts.Node): void {
    const name = specifierOf(node)
    if (name && ts.isStringLiteralLike(name))
      found.push({ text: name.text, start: name.getStart(file) + 1, end: name.end - 1 })
    ts.forEachChild(node, visit)
  }
  visit(file)
  return found
}

/** A Svelte file of vdtree's, with all but its scripts blanked out. */
function scriptsIn(text: string): string {
  const parts = text.split(/(?<=^<script\b.*>$)([^]*?)(?=^<\/script>)/m)
  return parts.map((part, index) => (index % 2 ? part : ' '.repeat(part.length))).join('')
}

/** The bundler's parser is several times as fast, but does not list these two kinds of import in full. */
function specifiersOfScript(path: string, text: string): Specifier[] | undefined {
  const { module } = parseSync(path, text)
  if (module.dynamicImports.length || /\{\s*\}\s*from\b/.test(text)) return undefined
  const requests = [
    ...module.staticImports,
    ...module.staticExports.flatMap(({ entries }) => entries),
  ]
  const byStart = new Map(
    requests.flatMap(({ moduleRequest: one }) => (one ? [[one.start, one]] : [])),
  )
  return [...byStart.values()]
    .map(({ value, start, end }) => ({ text: value, start: start + 1, end: end - 1 }))
    .sort((a, b) => a.start - b.start)
}

/** By path. A watch parses only what has changed. */
const known = new Map<string, [text: string, specifiers: Specifier[]]>()

/** The specifiers in JavaScript, declarations or a Svelte file. */
export function specifiersIn(path: string, text: string): Specifier[] {
  if (known.get(path)?.[0] !== text) {
    const [name, code] = path.endsWith('.svelte') ? [`${path}.ts`, scriptsIn(text)] : [path, text]
    const found = path.endsWith('.js') ? specifiersOfScript(path, text) : undefined
    known.set(path, [text, found ?? specifiersOf(parse(name, code, false))])
  }
  return known.get(path)![1]
}

export function mapSpecifiers(
  path: string,
  text: string,
  replace: (specifier: string) => string,
): string {
  let [result, copied] = ['', 0]
  for (const { text: old, start, end } of specifiersIn(path, text)) {
    const next = replace(old)
    if (next === old) continue
    result += text.slice(copied, start) + next
    copied = end
  }
  return result + text.slice(copied)
}
