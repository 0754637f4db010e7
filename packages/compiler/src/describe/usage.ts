// Types say what a component may be given. Only its source says which spelling it reads, and where the rest goes.

import ts from 'typescript'
import { canonical } from 'vdtree-rules'
import type { Library } from '../read/program'
import { vdtreeImports, walk } from '../common/syntax'
import type { Usage } from './model'
import { calledIn, isWrapper, originsOf, symbolAt } from './origin'

function isJoinable(name: string): boolean {
  return /^(class|style|ref|on.+)$/.test(canonical(name))
}

function textOf(name: ts.Node | undefined): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) ? name.text : undefined
}

/** Follows the props of one component wherever they go in the library. */
class Tracker {
  readonly usage: Usage = {
    reads: new Set(),
    defaults: new Map(),
    rest: false,
    spreadOn: new Set(),
    joins: new Set(),
    clashes: [],
    children: [],
  }
  /** They have gone somewhere that cannot be followed, so any of them may be read. */
  isLost = false
  private readonly seen = new Set<ts.Node>()
  /** Inner components come after the outer one's own reads. */
  private readonly later: ts.Node[] = []

  constructor(private readonly library: Library) {}

  run(body: ts.Node | undefined): void {
    this.component(body)
    const own = new Set([...this.usage.reads].map(canonical))
    this.usage.clashes = this.usage.clashes.filter(
      ({ name }) => !own.has(canonical(name.getText())),
    )
    const { children, clashes } = this.usage
    Object.assign(this.usage, { children: [], clashes: [] })
    for (const inner of this.later) this.component(inner)
    Object.assign(this.usage, { children, clashes })
  }

  private component(body: ts.Node | undefined): void {
    if (body && ts.isFunctionLike(body)) {
      this.parameter(body, 0)
      this.named('children', body.parameters[1]?.name, false)
    } else if (body && ts.isClassLike(body)) {
      walk(body, (node) => {
        if (ts.isPropertyAccessExpression(node) && node.getText() === 'this.props') this.flow(node)
        else if (ts.isConstructorDeclaration(node)) this.parameter(node, 0)
      })
    } else if (body && calledIn(body) === 'withState') {
      const [initial, view] = (body as ts.CallExpression).arguments.map((argument) =>
        originsOf(argument, this.library).at(-1),
      )
      if (view && ts.isFunctionLike(view)) this.parameter(view, 1)
      else this.lose()
      if (initial && ts.isFunctionLike(initial)) this.parameter(initial, 0)
    } else this.lose()
  }

  private lose(): void {
    this.isLost = this.usage.rest = true
  }

  private parameter(owner: ts.SignatureDeclaration, index: number): void {
    const parameter = owner.parameters[index]
    if (parameter?.dotDotDotToken || !('body' in owner && owner.body)) this.lose()
    else if (parameter) this.binding(parameter.name)
  }

  private usesOf(name: ts.Identifier): ts.Node[] {
    const { checker } = this.library
    const symbol = checker.getSymbolAtLocation(name)
    const uses: ts.Node[] = []
    walk(ts.findAncestor(name, ts.isFunctionLike) ?? name.getSourceFile(), (node) => {
      const isCandidate = node !== name && ts.isIdentifier(node) && node.text === name.text
      if (isCandidate && symbolAt(node, checker) === symbol) uses.push(node)
    })
    return uses
  }

  private named(prop: string, local: ts.BindingName | undefined, isRead = true): void {
    if (isRead) this.usage.reads.add(prop)
    if (prop === 'children' && local && ts.isIdentifier(local))
      this.usage.children.push(...this.usesOf(local))
  }

  private binding(name: ts.BindingName): void {
    if (this.seen.size === this.seen.add(name).size) return
    if (ts.isIdentifier(name)) return this.usesOf(name).forEach((use) => this.flow(use))
    for (const element of name.elements as readonly ts.BindingElement[]) {
      const prop = textOf(element.propertyName ?? element.name)
      if (element.dotDotDotToken) this.binding(element.name)
      else if (prop === undefined) this.lose()
      else this.named(prop, element.name)
      if (prop && element.initializer && !this.usage.defaults.has(prop))
        this.usage.defaults.set(prop, element.initializer)
    }
  }

  /** `node` is an expression whose value is the props, or the rest of them. */
  private flow(node: ts.Node): void {
    const { parent } = node
    const member = ts.isPropertyAccessExpression(parent)
      ? parent.name.text
      : ts.isElementAccessExpression(parent)
        ? ts.isStringLiteralLike(parent.argumentExpression) && parent.argumentExpression.text
        : ts.isBinaryExpression(parent) && ts.isStringLiteralLike(parent.left) && parent.left.text
    if (member) {
      this.usage.reads.add(member)
      if (member === 'children') this.usage.children.push(parent)
    } else if (isWrapper(parent)) this.flow(parent)
    else if (ts.isVariableDeclaration(parent)) this.binding(parent.name)
    else if (ts.isSpreadAssignment(parent)) this.flow(parent.parent)
    else if (ts.isJsxSpreadAttribute(parent)) this.spreadInJsx(parent.parent)
    else if (ts.isCallExpression(parent)) this.argument(parent, node)
    else if (!ts.isTypeQueryNode(parent) && !ts.isQualifiedName(parent)) this.lose()
  }

  private argument(call: ts.CallExpression, props: ts.Node): void {
    const called = calledIn(call)
    if (call.expression.kind === ts.SyntaxKind.SuperKeyword) return
    if (called === 'mergeProps') return this.flow(call)
    if (called === 'h' || called === 'createElement') {
      const own = ts.isObjectLiteralExpression(props) ? props.properties : []
      return void this.spread(
        call.arguments[0]!,
        own.flatMap(({ name }) => textOf(name) ?? []),
      )
    }
    // The function may hand them back.
    this.lose()
    const callee = originsOf(call.expression, this.library).at(-1)
    if (callee && ts.isFunctionLike(callee))
      this.parameter(callee, call.arguments.indexOf(props as ts.Expression))
  }

  private spreadInJsx({ parent, properties }: ts.JsxAttributes): void {
    const own = properties
      .filter(ts.isJsxAttribute)
      .filter(({ name }) => isJoinable(name.getText()))
    const isJoined = this.spread(
      parent.tagName,
      own.map(({ name }) => name.getText()),
    )
    if (!isJoined) this.usage.clashes.push(...own)
  }

  /** Returns whether the border can join `own` with the consumer's props there. */
  private spread(tag: ts.Node, own: string[]): boolean {
    const text = textOf(tag) ?? ''
    const isElement =
      ts.isStringLiteralLike(tag) || (ts.isJsxOpeningLikeElement(tag.parent) && /^[a-z]/.test(text))
    const inner = isElement ? undefined : originsOf(tag, this.library).at(-1)
    if (inner && (ts.isFunctionLike(inner) || ts.isClassLike(inner) || calledIn(inner))) {
      this.later.push(inner)
      return false
    }
    // A tag from a prop is an element or a host's component. Any other is from another package.
    const declared = isElement ? undefined : symbolAt(tag, this.library.checker)?.valueDeclaration
    const isAsChild = vdtreeImports(tag.getSourceFile()).get(text) === 'AsChild'
    if (declared && !isAsChild && !this.library.modules.has(declared.getSourceFile())) {
      this.lose()
      return false
    }
    this.usage.rest = true
    if (isElement) this.usage.spreadOn.add(text)
    for (const name of own.filter(isJoinable)) this.usage.joins.add(canonical(name))
    return true
  }
}

export function readUsage(body: ts.Node | undefined, library: Library): Usage {
  const tracker = new Tracker(library)
  tracker.run(body)
  const { usage } = tracker
  // What is read by name is the author's to join.
  if (tracker.isLost) usage.joins.clear()
  for (const name of usage.reads) usage.joins.delete(canonical(name))
  return usage
}
