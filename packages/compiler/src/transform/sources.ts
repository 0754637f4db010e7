import { basename } from 'node:path'
import MagicString from 'magic-string'
import ts from 'typescript'
import { placeOf } from '../common/diagnostics'
import { vdtreeCall, vdtreeImports, walk } from '../common/syntax'
import { symbolAt } from '../describe/origin'
import { mayHaveIdioms, rewriteIdioms, type IdiomSetting } from './idioms'
import { idOf } from './templates/id'
import { planCopies, REACT_RUNTIME, type Plan } from './react/copies'
import { Purity } from './react/purity'
import { ReactRewrite } from './react/rewrite'
import type { Rewrite } from './rewrite'
import { hasPlainState, vdtreeName } from './templates/proofs'
import { TemplateRewrite } from './templates/rewrite'
import type { Library } from '../read/program'

const COMPILED = 'vdtree-compiler/#compiled'

/** A library's modules as the bundler gets them. */
export interface Sources {
  texts: Map<ts.SourceFile, string>
  /** The ids of the templates that have a style. */
  styled: Set<string>
  /** A line for each part that has not been compiled. */
  obstacles: string[]
}

/** The same with React's JSX. */
export interface ReactSources extends Sources, Pick<Plan, 'fallback'> {
  purity: Purity
}

/** A module's new text, with the source map at its end. */
export function withMap(text: MagicString, path: string): string {
  const map = text.generateMap({ source: basename(path), includeContent: true, hires: true })
  return `${text}\n//# sourceMappingURL=${map.toUrl()}`
}

/** The bundler sees one file at a time, and would look for a value behind `export { Props }`. */
function markTypeExports(file: ts.SourceFile, text: MagicString, checker: ts.TypeChecker): void {
  for (const { exportClause, isTypeOnly } of file.statements.filter(ts.isExportDeclaration)) {
    if (isTypeOnly || !exportClause || !ts.isNamedExports(exportClause)) continue
    for (const element of exportClause.elements.filter((one) => !one.isTypeOnly)) {
      const { flags = ts.SymbolFlags.Value } = symbolAt(element.name, checker) ?? {}
      if (!(flags & ts.SymbolFlags.Value)) text.appendLeft(element.getStart(), 'type ')
    }
  }
}

/** Whether a node is the call in `const Tabs = Object.assign(Root, parts)`, and nothing else uses `Root`. */
function givesParts(node: ts.Node, checker: ts.TypeChecker): boolean {
  if (!ts.isCallExpression(node) || !ts.isVariableDeclaration(node.parent)) return false
  const [whole] = node.arguments
  if (!whole || !ts.isIdentifier(whole) || node.expression.getText() !== 'Object.assign')
    return false
  const [file, declaration] = [node.getSourceFile(), symbolAt(whole, checker)?.valueDeclaration]
  if (declaration?.getSourceFile() !== file) return false
  let uses = 0
  walk(file, (other) => ts.isIdentifier(other) && other.text === whole.text && uses++)
  return uses === 2 && !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export)
}

/** Compiles the JSX if `compile` is given, and marks the calls that only make a component, so that a bundler can drop unused ones. */
function prepare(
  file: ts.SourceFile,
  name: string,
  checker: ts.TypeChecker,
  compile: ((text: MagicString) => Rewrite) | undefined,
  idioms: IdiomSetting | undefined,
): Sources {
  const text = new MagicString(file.text)
  const rewrite = compile?.(text).run()
  let moduleId: string | undefined
  let calls = 0
  walk(file, (node) => {
    if (givesParts(node, checker)) text.prependRight(node.getStart(), '/* @__PURE__ */ ')
    const maker = vdtreeCall(node, vdtreeImports(file)) ?? ''
    if (!/^(withState|memo|lazy|createContext|createState|derive)$/.test(maker)) return
    const { expression, arguments: given } = node as ts.CallExpression
    // A minifier may make the text of two views the same.
    if (maker === 'withState' && given.length === 2 && !given.some(ts.isSpreadElement))
      text.appendRight(given[1]!.end, `, "${(moduleId ??= idOf(name + file.text))}${calls++}"`)
    if (
      rewrite &&
      vdtreeName(expression, checker) === 'withState' &&
      hasPlainState(node as ts.CallExpression, checker)
    )
      text.update(
        expression.getStart(),
        expression.end,
        rewrite.imported('withPlainState', 'vdtree/#built'),
      )
    text.prependRight(node.getStart(), '/* @__PURE__ */ ')
  })
  rewrite?.finish()
  if (/\.[cm]?tsx?$/.test(file.fileName)) markTypeExports(file, text, checker)
  if (idioms) rewriteIdioms(file, text, idioms)
  return {
    texts: new Map([[file, withMap(text, file.fileName)]]),
    styled: rewrite instanceof TemplateRewrite ? rewrite.styled : new Set(),
    obstacles: [...(rewrite?.obstacles ?? [])].map(
      ([what, { node, reason }]) =>
        `${placeOf(file, node.getStart())}: ${what} is not compiled: ${reason}.`,
    ),
  }
}

type IdiomsFor = (text: string) => Promise<IdiomSetting>

async function prepareAll(
  { modules, checker, kept }: Library,
  files: Iterable<ts.SourceFile>,
  variant: string,
  compile: ((file: ts.SourceFile, text: MagicString) => Rewrite) | undefined,
  idiomsFor: IdiomsFor,
): Promise<Sources> {
  const all: Sources[] = []
  for (const file of files) {
    const idioms = mayHaveIdioms(file.text) ? await idiomsFor(file.text) : undefined
    const work = (): Sources =>
      prepare(file, modules.get(file)!, checker, compile?.bind(null, file), idioms)
    // An idiom may depend on other files than modules.
    all.push(idioms ? work() : kept(file, `source ${variant}`, work))
  }
  return {
    texts: new Map(all.flatMap(({ texts }) => [...texts])),
    styled: new Set(all.flatMap(({ styled }) => [...styled])),
    obstacles: all.flatMap(({ obstacles }) => obstacles),
  }
}

export function prepareSources(
  library: Library,
  optimize: boolean,
  isOnTop: boolean,
  idiomsFor: IdiomsFor,
): Promise<Sources> {
  const compile = (file: ts.SourceFile, text: MagicString): Rewrite =>
    Object.assign(new TemplateRewrite(file, text, library.checker, COMPILED), { isOnTop })
  const files = library.modules.keys()
  return prepareAll(
    library,
    files,
    `${optimize} ${isOnTop}`,
    optimize ? compile : undefined,
    idiomsFor,
  )
}

export async function prepareForReact(
  library: Library,
  idiomsFor: IdiomsFor,
): Promise<ReactSources> {
  const { checker } = library
  const { copied, traits, fallback } = planCopies(library)
  const purity = new Purity(checker, traits.hidesCalls || traits.hasDefaults)
  const compile = (file: ts.SourceFile, text: MagicString): Rewrite =>
    new ReactRewrite(file, text, checker, REACT_RUNTIME, purity, traits)
  const sources = await prepareAll(library, copied, JSON.stringify(traits), compile, idiomsFor)
  return { ...sources, purity, fallback }
}
