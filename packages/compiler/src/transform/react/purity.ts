// What a component needs of the run time in React. Where that cannot be shown, it gets an instance.

import ts from 'typescript'
import { needsProperty, ruleOf } from 'vdtree-rules'
import { bare, vdtreeCall, vdtreeImports } from '../../common/syntax'
import { isWrapper, symbolAt } from '../../describe/origin'
import { ask, NOBODY } from '../templates/element'
import { vdtreeName } from '../templates/proofs'
import { elementName, type Tagged } from '../templates/source'
import { makerFor, namesOf } from './elements'
import { kindOfTag } from './tags'

/** Each includes those before it. */
export const enum Need {
  /** It can be a server component. */
  Nothing,
  /** It has a handler, or asks the browser. */
  Browser,
  /** It shows a field, or a component with an instance. */
  Commit,
  /** It may call a hook, or read state. */
  Instance,
}

const CALLS_BACK =
  /^(map|flatMap|filter|forEach|reduce\w*|(toS|s)ort\w*|find\w*|some|every|from|replace\w*|groupBy)$/
const CHANGING = /^(Date|globalThis|random|Intl|toLocale\w+)$/
const MAY_TAKE = /^(mergeProps|isBinding|raw|h|createElement)$/

type Callable = ts.FunctionLikeDeclaration & { body: ts.Node }

export const isCallable = (node: ts.Node | undefined): node is Callable =>
  !!node && ts.isFunctionLike(node) && !!(node as Callable).body

function isConstant(node: ts.Node): node is ts.VariableDeclaration {
  return ts.isVariableDeclaration(node) && !!(ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const)
}

const isTopLevel = (node: ts.Node): boolean => !ts.findAncestor(node.parent, ts.isFunctionLike)

/** The name of the handler or the ref that a node gives an element or an object. */
function isListener(node: ts.Node): node is ts.JsxAttribute | ts.ObjectLiteralElementLike {
  const isMember = ts.isJsxAttribute(node) || ts.isObjectLiteralExpression(node.parent)
  const { name } = node as ts.NamedDeclaration
  return isMember && !!name && /^['"]?(on.|ref['"]?$)/.test(name.getText())
}

export class Purity {
  private readonly known = new Map<ts.Node, Need | 'open'>()

  /** With `isUnsure`, each component gets an instance. */
  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly isUnsure: boolean,
  ) {}

  /** For a tag, or the declaration of a component. */
  needOf(node: ts.Node): Need {
    const found = this.functionOf(node)
    if (!found || this.isUnsure) return Need.Instance
    const need = this.ofFunction(found.body)
    // Only an instance keeps a handler from hearing of the focus that React's moves take and give.
    return found.isMemo &&
      need >= Need.Browser &&
      /\bon(focus|blur|change)/i.test(found.body.getText())
      ? Need.Instance
      : need
  }

  isMemo(node: ts.Node): boolean {
    return this.functionOf(node)?.isMemo ?? true
  }

  private functionOf(start: ts.Node): { body: Callable; isMemo: boolean } | undefined {
    let isMemo = false
    for (let node: ts.Node | undefined = start, steps = 0; node && steps < 20; steps++) {
      if (isCallable(node)) return { body: node, isMemo }
      if (ts.isFunctionDeclaration(node))
        node = symbolAt(node.name!, this.checker)?.declarations?.find(isCallable)
      else if (isWrapper(node) || ts.isExportAssignment(node)) node = node.expression
      else if (isConstant(node) || ts.isPropertyAssignment(node))
        node = isTopLevel(node) || isConstant(node) ? node.initializer : undefined
      else if (ts.isShorthandPropertyAssignment(node))
        node = isTopLevel(node) ? node.name : undefined
      else if (ts.isCallExpression(node)) {
        const maker = vdtreeCall(node, vdtreeImports(node.getSourceFile()))
        isMemo ||= maker === 'memo'
        const isSame: boolean = maker === 'memo' || node.expression.getText() === 'Object.assign'
        node = isSame ? node.arguments[0] : undefined
      } else node = this.declarationOf(node)
    }
    return undefined
  }

  /** A member's type may have been inferred from another object's, unless it is reached from a module's own names. */
  private declarationOf(node: ts.Node): ts.Declaration | undefined {
    if (ts.isPropertyAccessExpression(node)) {
      const holder = this.declarationOf(node.expression)
      if (!holder || !isTopLevel(holder) || (ts.isVariableDeclaration(holder) && holder.type))
        return undefined
    } else if (!ts.isIdentifier(node)) return undefined
    return symbolAt(node, this.checker)?.valueDeclaration
  }

  private ofFunction(node: Callable): Need {
    const known = this.known.get(node)
    // A cycle needs the limit on depth, which an instance has.
    if (known !== undefined) return known === 'open' ? Need.Instance : known
    this.known.set(node, 'open')
    const isSuspending =
      node.asteriskToken || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async
    const need = isSuspending ? Need.Instance : this.ofAll([...node.parameters, node.body])
    this.known.set(node, need)
    return need
  }

  private ofAll(nodes: readonly ts.Node[]): Need {
    let need = Need.Nothing
    const visit = (node: ts.Node): boolean => {
      if (ts.isTypeNode(node)) return false
      const [own, isWhole] = this.ofNode(node)
      need = Math.max(need, own)
      return need === Need.Instance || (!isWhole && !!ts.forEachChild(node, visit))
    }
    nodes.some(visit)
    return need
  }

  /** What a node needs by itself, and whether that covers all that is inside it. */
  private ofNode(node: ts.Node): [Need, isWhole?: boolean] {
    if (isListener(node)) return this.ofListener(node)
    // Whatever calls a local function is looked at.
    if (isCallable(node) && (isConstant(node.parent) || ts.isFunctionDeclaration(node)))
      return [Need.Nothing, true]
    if (isCallable(node)) return [this.ofFunction(node), true]
    if (ts.isCallExpression(node) || ts.isNewExpression(node))
      return [this.ofCall(node.expression, node.arguments ?? [])]
    if (ts.isTaggedTemplateExpression(node)) return [this.ofCall(node.tag, [])]
    if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)) return [this.ofJsx(node)]
    if (ts.isIdentifier(node)) return [this.ofName(node)]
    return [node.kind === ts.SyntaxKind.ThisKeyword ? Need.Instance : Need.Nothing]
  }

  private ofListener(node: ts.JsxAttribute | ts.ObjectLiteralElementLike): [Need, boolean] {
    const given = ts.isShorthandPropertyAssignment(node)
      ? node.name
      : (node as ts.PropertyAssignment).initializer
    const value = given && (ts.isJsxExpression(given) ? given.expression : given)
    if (!value || isCallable(bare(value))) return [Need.Browser, true]
    let root = bare(value)
    while (ts.isPropertyAccessExpression(root)) root = root.expression
    const declaration = ts.isIdentifier(root) ? this.declarationOf(root) : undefined
    // One that is only passed on is the consumer's, and a server component is given none.
    const isGiven =
      declaration &&
      ts.isParameter(
        ts.findAncestor(declaration, (at) => !/Binding/.test(ts.SyntaxKind[at.kind]))!,
      ) &&
      !(declaration as ts.BindingElement).initializer
    return [isGiven ? Need.Nothing : Need.Browser, false]
  }

  private ofName(node: ts.Identifier): Need {
    if (CHANGING.test(node.text)) return Need.Browser
    if (
      (node.parent as ts.NamedDeclaration).name === node &&
      !ts.isShorthandPropertyAssignment(node.parent)
    )
      return Need.Nothing
    const declaration = symbolAt(node, this.checker)?.valueDeclaration
    if (!declaration) return Need.Nothing
    const { fileName, isDeclarationFile } = declaration.getSourceFile()
    if (isDeclarationFile)
      return /lib\.dom\b/.test(fileName) && !/^(URL|console)/.test(node.text)
        ? Need.Browser
        : Need.Nothing
    if (!isTopLevel(declaration) || !ts.isVariableDeclaration(declaration)) return Need.Nothing
    if (!isConstant(declaration)) return Need.Browser
    // A constant may hold JSX, or handlers.
    const value = (declaration as ts.VariableDeclaration).initializer
    if (!value || this.functionOf(value)) return Need.Nothing
    if (!this.known.has(value)) this.known.set(value, Need.Commit).set(value, this.ofAll([value]))
    return Math.min(this.known.get(value) as Need, Need.Commit)
  }

  private ofJsx(node: Tagged): Need {
    const names = namesOf(node)
    const tag = elementName(node)
    const { tagName } = ts.isJsxElement(node) ? node.openingElement : node
    return this.ofTag(tag ?? (tagName as ts.Expression), names)
  }

  private ofTag(tag: string | ts.Expression, names: string[]): Need {
    const kind =
      typeof tag === 'string' ? makerFor(tag, names) : kindOfTag(tag, names, this.checker)
    if (kind === 'component') {
      const found = this.functionOf(tag as ts.Expression)
      const isCycle = found && this.known.get(found.body) === 'open'
      return isCycle ? Need.Instance : Math.min(this.needOf(tag as ts.Expression), Need.Commit)
    }
    if (!/^(spread|textual|eventful|fragment)$/.test(`${kind}`)) return Need.Commit
    const isProperty = (name: string): boolean => !!ask(() => needsProperty(ruleOf(name, NOBODY)))
    return names.some(isProperty) ? Need.Browser : Need.Nothing
  }

  private ofCall(given: ts.Expression, args: readonly ts.Expression[]): Need {
    const callee = bare(given)
    const own = vdtreeName(callee, this.checker)
    if (own && !MAY_TAKE.test(own)) return Need.Instance
    if (own === 'h' || own === 'createElement') {
      const [tag = callee] = args
      return this.ofTag(ts.isStringLiteralLike(tag) ? tag.text : tag, ['...'])
    }
    if (own) return own === 'raw' ? Need.Commit : Need.Nothing
    const found = this.functionOf(callee)
    if (found) return this.ofFunction(found.body)
    if (!this.isOutside(callee)) return Need.Instance
    const name = ts.isPropertyAccessExpression(callee) ? callee.name.text : ''
    return Math.max(Need.Nothing, ...args.map((arg) => this.ofArgument(arg, CALLS_BACK.test(name))))
  }

  /** Whether a function is the platform's, a package's, or one that a package has made of plain data. None knows vdtree's state. */
  private isOutside(callee: ts.Expression): boolean {
    const declaration = symbolAt(callee, this.checker)?.declarations?.[0]
    if (!declaration || /\.(call|apply|bind|then)$|\buse[A-Z]\w*$/.test(callee.getText()))
      return false
    const { fileName, isDeclarationFile } = declaration.getSourceFile()
    if (isDeclarationFile) {
      const isOfVdtree = /\/(vdtree[\w-]*|packages\/(core|target-\w+|webgl))\/(dist\/)?[^/]*$/
      const isPackage = /\/node_modules\/|\/lib\.[\w.]+\.d\.ts$/.test(fileName)
      return isPackage && !isOfVdtree.test(fileName)
    }
    const value =
      isConstant(declaration) && declaration.initializer && bare(declaration.initializer)
    return !!value && ts.isCallExpression(value) && this.ofAll([value]) === Need.Nothing
  }

  private ofArgument(given: ts.Expression, isCalled: boolean): Need {
    const arg = bare(given)
    if (isCallable(arg)) return Need.Nothing
    const type = this.checker.getTypeAtLocation(arg)
    const mayBeFunction = (type.isUnion() ? type.types : [type]).some(
      (one) => one.getCallSignatures().length || (isCalled && one.flags & ts.TypeFlags.Any),
    )
    return mayBeFunction ? this.ofCall(arg, []) : Need.Nothing
  }
}
