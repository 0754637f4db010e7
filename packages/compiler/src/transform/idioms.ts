// What Vite gives a module beyond JavaScript, rewritten so that it means the same with any bundler or none.

import { statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type MagicString from 'magic-string'
import ts from 'typescript'
import { problemAt } from '../common/diagnostics'
import { bare, walk } from '../common/syntax'
import { isInstalledFile } from '../read/installed'
import { WORKER_ADVICE } from './assets'
import { matchesOf, type GlobSetting, type Match } from './globs'

export interface IdiomSetting extends GlobSetting {
  /** The project's own members of `import.meta.env`. It is `undefined` if there is no Vite to read them. */
  env: Record<string, string> | undefined
}

const quote = JSON.stringify

/** The first half is safe with no bundler, and the second lets one delete what it guards. */
const MODE = '($$hasMode ? process.env.NODE_ENV : "production")'
const DEV = '($$hasMode && process.env.NODE_ENV !== "production")'
const HAS_MODE =
  'var $$hasMode = /* @__PURE__ */ (() => { try { return process.env.NODE_ENV !== "production" } catch { return false } })();'

/** These are the consumer's, and not those of the library's build. */
const BUILT_IN: Record<string, string> = {
  MODE: `(${DEV} ? "development" : "production")`,
  DEV,
  PROD: `(!${DEV})`,
  SSR: '(typeof document === "undefined")',
}

export const mayHaveIdioms = (text: string): boolean =>
  /\bimport\s*(\.\s*meta|\(\s*(\/\*[^]*?\*\/\s*)?`)|\bNODE_ENV\b/.test(text)

/** Whether a module may read the project's own variables, which take Vite to load. */
export const mayReadVariables = (text: string): boolean =>
  /\bimport\.meta\.env\b(?!\??\.(MODE|DEV|PROD|SSR)\b)/.test(text)

const isMeta = (node: ts.Node, name: string): node is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(node) &&
  node.name.text === name &&
  ts.isMetaProperty(bare(node.expression))

function isAssigned({ parent, pos }: ts.Node): boolean {
  if (!ts.isBinaryExpression(parent)) return ts.isDeleteExpression(parent)
  const { kind } = parent.operatorToken
  return (
    pos === parent.left.pos &&
    kind >= ts.SyntaxKind.FirstAssignment &&
    kind <= ts.SyntaxKind.LastAssignment
  )
}

/** The value of a literal, or of a list or an object of them. */
function literalOf(node: ts.Expression): unknown {
  const value = bare(node)
  if (ts.isStringLiteralLike(value)) return value.text
  if (/^(true|false)$/.test(value.getText())) return value.getText() === 'true'
  if (ts.isArrayLiteralExpression(value)) return value.elements.map(literalOf)
  if (!ts.isObjectLiteralExpression(value) || !value.properties.every(ts.isPropertyAssignment))
    throw problemAt(node, 'import.meta.glob takes only literals. Write the value out here.')
  return Object.fromEntries(
    value.properties.map((one) => [
      (one.name as ts.Identifier).text,
      literalOf((one as ts.PropertyAssignment).initializer),
    ]),
  )
}

class Idioms {
  private readonly imports: string[] = []
  private needsMode = false

  constructor(
    private readonly file: ts.SourceFile,
    private readonly text: MagicString,
    private readonly setting: IdiomSetting,
  ) {}

  run(): void {
    const { file, text } = this
    walk(file, (node) => this.visit(node))
    text.append(this.imports.map((line) => `\n${line};`).join(''))
    const first = file.statements.find(
      (node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression),
    )
    if (this.needsMode) text.prependLeft(first!.getStart(), `;${HAS_MODE}`)
  }

  private visit(node: ts.Node): void {
    if (isMeta(node, 'env')) this.env(node)
    else if (isMeta(node, 'hot') || isMeta(node, 'vitest')) this.replace(node, '(void 0)')
    else if (ts.isPropertyAccessExpression(node) && node.name.text === 'NODE_ENV') {
      if (node.expression.getText() === 'process.env' && !isAssigned(node)) this.replace(node, MODE)
    } else if (ts.isCallExpression(node)) {
      if (isMeta(node.expression, 'glob')) this.glob(node)
      else if (node.expression.kind === ts.SyntaxKind.ImportKeyword) this.dynamicImport(node)
    } else if (ts.isNewExpression(node) && node.expression.getText() === 'URL') {
      if (node.arguments?.[1] && isMeta(bare(node.arguments[1]), 'url')) this.url(node)
    }
  }

  private replace(node: ts.Node, code: string, end = node.end): void {
    this.needsMode ||= code.includes('$$hasMode')
    // A bracket at the start of a statement would continue the line before.
    const statement = ts.findAncestor(node, ts.isStatement)
    const isFirst = statement?.getStart() === node.getStart() && 'statements' in statement.parent
    this.text.update(node.getStart(), end, (isFirst ? ';' : '') + code)
  }

  private env(node: ts.PropertyAccessExpression): void {
    const { parent } = node
    const own = Object.entries(this.setting.env ?? {}).map(([name, value]) => [name, quote(value)])
    const all: Record<string, string> = { ...Object.fromEntries(own), ...BUILT_IN }
    if (!ts.isPropertyAccessExpression(parent) || isAssigned(parent)) {
      const members = Object.entries(all).map(([name, code]) => `${quote(name)}: ${code}`)
      return this.replace(node, `({ ${members.join(', ')} })`)
    }
    const name = parent.name.text
    if (name === 'BASE_URL')
      throw problemAt(
        parent,
        "BASE_URL is the consumer's, and a library cannot know it. Take it as a prop, or import the file with ?url.",
      )
    if (!all[name] && !this.setting.env && name.startsWith('VITE_'))
      throw problemAt(
        parent,
        `it takes Vite to read ${name}. Install vite, or write the value here.`,
      )
    this.replace(parent, Object.hasOwn(all, name) ? all[name]! : '(void 0)')
  }

  private imported(specifier: string, name?: string): string {
    const local = `$$import${this.imports.length}`
    const clause = name ? `{ ${quote(name)} as ${local} }` : `* as ${local}`
    this.imports.push(`import ${clause} from ${quote(specifier)}`)
    return local
  }

  private table(patterns: string[], valueOf: (match: Match) => string): string {
    const matches = matchesOf(patterns, this.file.fileName, this.setting)
    return `({ ${matches.map((match) => `${quote(match.key)}: ${valueOf(match)}`).join(', ')} })`
  }

  private glob(call: ts.CallExpression): void {
    const [patterns, options = {}] = call.arguments.map(literalOf)
    const { eager, import: name, query = '', as, ...others } = options as Record<string, unknown>
    const [other] = Object.keys(others)
    if (other || as)
      throw problemAt(
        call,
        `of the options of import.meta.glob, the build knows eager, import and query. Leave out ${other ?? 'as'}.`,
      )
    const words = typeof query === 'string' ? query : Object.keys(query as object).join('&')
    const member = name === '*' ? undefined : (name as string | undefined)
    const valueOf = ({ specifier }: Match): string => {
      const whole = specifier + words.replace(/^\??(?=.)/, '?')
      if (eager) return this.imported(whole, member)
      return `() => import(${quote(whole)})${member ? `.then((all) => all[${quote(member)}])` : ''}`
    }
    this.replace(call, this.table([patterns as string].flat(), valueOf))
  }

  /** The glob of a relative path with variables in it. */
  private patternOf(node: ts.Node | undefined): string | undefined {
    if (!node || !ts.isTemplateExpression(node) || !/^\.\.?\//.test(node.head.text))
      return undefined
    const parts = [node.head, ...node.templateSpans.map(({ literal }) => literal)]
    return parts.map(({ text }) => text.replace(/[()[\]{}*!]/g, '\\$&')).join('*')
  }

  private dynamicImport(call: ts.CallExpression): void {
    const [path] = call.arguments
    const [pattern, query] = this.patternOf(path)?.split('?') ?? []
    if (!pattern || path!.getFullText().includes('@vite-ignore')) return
    if (!/\.\w+$/.test(pattern))
      throw problemAt(
        call,
        'a path with a variable needs its ending, as in `./locales/${name}.ts`.',
      )
    const end = query ? `?${query}` : ''
    const table = this.table(
      [pattern],
      ({ specifier }) => `() => import(${quote(specifier + end)})`,
    )
    const pick = `${table}[path.split("?")[0]]?.() ?? Promise.reject(new Error("Unknown import: " + path))`
    this.replace(call, `((path) => ${pick})(`, call.arguments.pos)
  }

  private url(node: ts.NewExpression): void {
    const [path] = node.arguments!
    const { parent } = node
    const pattern = this.patternOf(path)
    if (
      !pattern &&
      (!ts.isStringLiteralLike(path!) || /^([a-z][a-z\d+.-]+:|\/\/|#)/i.test(path.text))
    )
      return
    if (path!.getFullText().includes('@vite-ignore')) return
    if (ts.isNewExpression(parent) && /^(Shared)?Worker$/.test(parent.expression.getText()))
      throw problemAt(parent, `a worker is not bundled. ${WORKER_ADVICE}`)
    if (pattern) {
      const table = this.table([pattern], ({ specifier }) =>
        this.imported(`${specifier}?url`, 'default'),
      )
      return this.replace(
        node,
        `((path, base) => new URL(${table}[path] ?? path, base))(`,
        node.arguments!.pos,
      )
    }
    const [, name, hash] = /^([^?#]*)[^#]*(.*)/.exec((path as ts.StringLiteral).text)!
    const isOfSite = name!.startsWith('/')
    const found = [name!, ...this.setting.aliases(name!, this.file.fileName)]
      .filter((candidate) => !isOfSite || candidate !== name)
      .map((candidate) => resolve(dirname(this.file.fileName), candidate))
      .find((file) => this.setting.inputs.add(file) && statSync(file, { throwIfNoEntry: false }))
    if (found && statSync(found).isDirectory()) return
    if (!found) {
      if (isOfSite || isInstalledFile(this.file.fileName)) return
      throw problemAt(
        path!,
        `there is no file ${name}. If it is meant for run time, put /* @vite-ignore */ before it.`,
      )
    }
    this.replace(
      path!,
      this.imported(`${found}?url`, 'default') + (hash ? ` + ${quote(hash)}` : ''),
    )
  }
}

export function rewriteIdioms(file: ts.SourceFile, text: MagicString, setting: IdiomSetting): void {
  new Idioms(file, text, setting).run()
}
