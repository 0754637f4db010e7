import MagicString from 'magic-string'
import ts from 'typescript'
import { bare, vdtreeCall, vdtreeImports, walk } from '../common/syntax'
import { isJsx } from '../transform/templates/source'

export const HOT_RUNTIME = 'virtual:vdtree-hot'

const HOT = '__vdtreeHot'
const quote = JSON.stringify

/** Puts a lasting stand-in in the place of each of a module's components. */
class Rewrite {
  readonly text: MagicString
  hasComponents = false
  private readonly imports: Map<string, string>

  constructor(
    private readonly file: ts.SourceFile,
    private readonly id: string,
  ) {
    this.text = new MagicString(file.text)
    this.imports = vdtreeImports(file)
    for (const statement of file.statements) this.statement(statement)
  }

  private statement(node: ts.Statement): void {
    if (ts.isVariableStatement(node)) {
      for (const { name, initializer } of node.declarationList.declarations)
        if (initializer && ts.isIdentifier(name)) this.value(name.text, bare(initializer))
    } else if (ts.isExportAssignment(node)) this.value('Default', bare(node.expression))
    else if (ts.isFunctionDeclaration(node) && node.body) this.function(node)
    else if (ts.isClassDeclaration(node)) this.class(node)
  }

  private value(name: string, node: ts.Expression): void {
    const call = vdtreeCall(node, this.imports) ?? ''
    if (/^(createContext|createState)$/.test(call))
      return this.wrap(node, `keep(${quote(`${this.id}#${name} ${node.getText()}`)}`)
    const isFunction = ts.isArrowFunction(node) || ts.isFunctionExpression(node)
    // `const Stateful = withState(…)` and `memo(…)` are components whatever they return.
    if (/^(withState|memo)$/.test(call) || (isFunction && this.isComponent(name, node)))
      this.wrap(node, this.register(name, node))
  }

  private function(node: ts.FunctionDeclaration): void {
    const name = node.name?.text ?? 'Default'
    if (!this.isComponent(name, node)) return
    const call = this.register(name, node)
    // At the top, because a function is hoisted, and may be used above where it stands.
    if (node.name) this.text.appendLeft(this.top(), `${name} = ${HOT}.${call}, ${name});`)
    else {
      const start = node.modifiers!.find(({ kind }) => kind === ts.SyntaxKind.DefaultKeyword)!.end
      this.text.appendLeft(start, ` ${HOT}.${call},`).appendLeft(node.end, ');')
    }
  }

  private class(node: ts.ClassDeclaration): void {
    const base = node.heritageClauses?.[0]?.types[0]?.expression.getText()
    if (!node.name || this.imports.get(base ?? '') !== 'Component') return
    const name = node.name.text
    // Only methods can be swapped, and not even those if they use the private names of another class.
    const fixed = node.members.filter((member) => !ts.isMethodDeclaration(member))
    const signature = /\.#/.test(node.getText())
      ? `${Math.random()}`
      : fixed.map((member) => member.getText()).join()
    this.text.appendLeft(
      node.end,
      `;${name} = ${HOT}.componentClass(${quote(`${this.id}#${name}`)}, ${quote(signature)}, ${name});`,
    )
    this.hasComponents = true
  }

  /** It has a capital, and makes a tree or calls a hook. */
  private isComponent(name: string, node: ts.Node): boolean {
    let found = false
    walk(node, (inner) => {
      const isTemplate = ts.isTaggedTemplateExpression(inner) && inner.tag.getText() === 'html'
      found ||=
        isJsx(inner) ||
        isTemplate ||
        /^(h|createElement|withState|use.*)$/.test(vdtreeCall(inner, this.imports) ?? '')
    })
    return found && /^\p{Lu}/u.test(name)
  }

  /** The start of the call that registers a component. Its signature is its hooks, and how its state starts. */
  private register(name: string, node: ts.Node): string {
    const id = `${this.id}#${name}`
    const signature: string[] = []
    let places = 0
    walk(node, (inner) => {
      if (!ts.isCallExpression(inner)) return
      const callee = vdtreeCall(inner, this.imports) ?? inner.expression.getText()
      if (!/^(withState|use[A-Z]\w*)$/.test(callee)) return
      const initial = /^(withState|useState|useRef)$/.test(callee)
        ? inner.arguments[0]
        : callee === 'useReducer'
          ? inner.arguments[1]
          : undefined
      signature.push(`${callee}(${initial?.getText() ?? ''})`)
      if (callee === 'withState' && inner !== node)
        this.wrap(inner, `place(${quote(`${id} ${places++}`)}`)
    })
    this.hasComponents = true
    return `component(${quote(id)}, ${quote(name)}, ${quote(signature.join())}`
  }

  private wrap(node: ts.Node, call: string): void {
    this.text.prependRight(node.getStart(), `${HOT}.${call}, `).appendLeft(node.end, ')')
  }

  /** After the comments that open the file, where a JSX pragma must stay. */
  private top(): number {
    return this.file.statements[0]!.getStart()
  }
}

/** A module that hot-reloads its components, or `undefined` if it has none. `id` tells it from other modules. */
export function withHotReload(code: string, path: string, id: string): MagicString | undefined {
  const kind = /\.[cm]?ts$/.test(path) ? ts.ScriptKind.TS : ts.ScriptKind.TSX
  const { text, hasComponents } = new Rewrite(
    ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true, kind),
    id,
  )
  if (!hasComponents) return undefined
  return text.append(`
import * as ${HOT} from '${HOT_RUNTIME}'
import * as __vdtreeSelf from ${quote(path)}
if (import.meta.hot) {
  import.meta.hot.accept((next) => {
    if (next && !${HOT}.hasSameExports(__vdtreeSelf, next)) import.meta.hot.invalidate('an export that is not a component has changed')
  })
}
`)
}
