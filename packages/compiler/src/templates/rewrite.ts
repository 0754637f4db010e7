// Rewrites a module's JSX in place, so that each expression in it keeps its source map.

import type MagicString from 'magic-string'
import ts from 'typescript'
import { Obstacle, readElement, type Element } from './element'
import { idOf } from './id'
import { printTemplate, type ReactNeed } from './print'
import { isComponentTag, vdtreeName } from './proofs'
import {
  attributeValueOf,
  childrenOf,
  elementName,
  hasSpreadChild,
  isFixed,
  isJsx,
  keyOf,
  openingOf,
  type Jsx,
  type Tagged,
  type Value,
} from './source'

/** New code, or a part of the old that stays. */
type Piece = string | ts.Node

const quote = JSON.stringify
const pieceOf = (value: Value): Piece => (isFixed(value) ? quote(value.fixed) : value)
const listed = (items: Piece[][]): Piece[] =>
  items.flatMap((item, index) => (index ? [', ', ...item] : item))

/** A file's pragma may give its JSX to another library. */
function hasOtherJsx({ text }: ts.SourceFile): boolean {
  return /@jsx(\s|Runtime\s+classic|ImportSource\s+(?!vdtree(\s|\*)))/.test(text)
}

export class Rewrite {
  /** What has been left as it is. */
  readonly obstacles: [tag: string, obstacle: Obstacle][] = []
  /** By the id of each template. */
  readonly needs = new Map<string, Set<ReactNeed>>()
  private readonly declarations = new Map<string, string>()
  private readonly imports = new Map<string, Set<string>>()
  /** Starts each new name, and no old one. */
  private prefix = '$'

  constructor(
    private readonly file: ts.SourceFile,
    private readonly text: MagicString,
    private readonly checker: ts.TypeChecker,
    private readonly runtime: string,
  ) {
    while (new RegExp(`${this.prefix.replace('$', '\\$')}[a-z]`).test(file.text)) this.prefix += '_'
    if (!hasOtherJsx(file)) this.visit(file, false)
  }

  /** The local name of an export, which gets imported. */
  imported(name: string, from = this.runtime): string {
    this.imports.set(from, (this.imports.get(from) ?? new Set<string>()).add(name))
    return this.prefix + name
  }

  /** Adds the imports and the templates at the end, where they move no line. Both are hoisted. */
  finish(): void {
    for (const [from, names] of this.imports)
      this.text.append(
        `\nimport { ${[...names].map((name) => `${name} as ${this.prefix}${name}`).join(', ')} } from ${quote(from)};`,
      )
    for (const declaration of this.declarations.values()) this.text.append(`\n${declaration}`)
  }

  /** `isInJsx` says that the node stands in JSX that stays, where a call needs braces. */
  private visit(node: ts.Node, isInJsx: boolean): void {
    const call = isJsx(node) && this.callFor(node)
    if (!call) {
      if (
        ts.isCallExpression(node) &&
        /^(h|createElement)$/.test(vdtreeName(node.expression, this.checker) ?? '')
      )
        this.obstacles.push([
          `${node.expression.getText()}()`,
          new Obstacle(node, 'only JSX is compiled'),
        ])
      const holdsJsx = ts.isJsxElement(node) || ts.isJsxFragment(node) || ts.isJsxAttribute(node)
      return ts.forEachChild(node, (child) => this.visit(child, holdsJsx))
    }
    const key = ts.isJsxFragment(node) ? undefined : keyOf(node as Tagged)
    this.replace(
      node,
      [`${isInJsx ? '{' : ''}/* @__PURE__ */ `, ...call],
      key && pieceOf(key),
      isInJsx ? ')}' : ')',
    )
    for (const piece of [...call, key && pieceOf(key)])
      if (typeof piece === 'object') this.visit(piece, false)
  }

  /** The call that takes the place of some JSX, up to its key. */
  private callFor(node: Jsx): Piece[] | undefined {
    if (ts.isJsxFragment(node))
      return hasSpreadChild(node)
        ? undefined
        : [`${this.imported('fragment')}(`, ...this.propsOf(node)]
    const found = elementName(node) ? readElement(node) : this.componentCall(node)
    if (!(found instanceof Obstacle)) return Array.isArray(found) ? found : this.templateCall(found)
    this.obstacles.push([`<${openingOf(node).tagName.getText()}>`, found])
    return undefined
  }

  private templateCall(element: Element): Piece[] {
    const { code, holes, needs } = printTemplate(element, (name) => this.imported(name))
    const id = idOf(code)
    const name = `${this.prefix}${element.tag.replace(/\W/g, '')}_${id}`
    this.declarations.set(id, `function ${name}() {\n  return ${code};\n}`)
    this.needs.set(id, needs)
    return [
      `${this.imported('fill')}(${name}, ${quote(id)}, [`,
      ...listed(holes.map((hole) => [pieceOf(hole)])),
      ']',
    ]
  }

  private componentCall(node: Tagged): Piece[] | Obstacle {
    const { tagName, attributes } = openingOf(node)
    const isFragment = vdtreeName(tagName, this.checker) === 'Fragment'
    if (!isFragment && !isComponentTag(tagName, this.checker))
      return new Obstacle(tagName, 'it may be any element, or a component of the host')
    const names = attributes.properties.map(({ name }) => name?.getText() ?? '...')
    const hasSpread = names.includes('...')
    // JSX compilers treat each of these in a way of their own.
    const isOdd =
      hasSpreadChild(node) ||
      names.includes('__proto__') ||
      (hasSpread && (isFragment || names.lastIndexOf('key') > names.indexOf('...'))) ||
      names.indexOf('key') !== names.lastIndexOf('key')
    if (isOdd) return new Obstacle(node, 'it has a key after a spread, or its children are spread')
    const start = isFragment
      ? [`${this.imported('fragment')}(`]
      : [`${this.imported(hasSpread ? 'spread' : 'component')}(`, tagName, ', ']
    return [...start, ...this.propsOf(node)]
  }

  private propsOf(node: Jsx): Piece[] {
    const members = (ts.isJsxFragment(node) ? [] : openingOf(node).attributes.properties).flatMap(
      (attribute): Piece[][] => {
        if (ts.isJsxSpreadAttribute(attribute)) return [['...', attribute.expression]]
        const name = attribute.name.getText()
        return name === 'key'
          ? []
          : [
              [
                `${/^[a-z]\w*$/i.test(name) ? name : quote(name)}: `,
                pieceOf(attributeValueOf(attribute)),
              ],
            ]
      },
    )
    const children = listed(childrenOf(node).map((child) => [pieceOf(child)]))
    if (children.length)
      members.push(['children: ', ...(children.length > 1 ? ['[', ...children, ']'] : children)])
    return ['{ ', ...listed(members), ' }']
  }

  /** Puts pieces in a node's place. Those that stay are in the order of the source, but JSX evaluates the key last. */
  private replace(node: ts.Node, pieces: Piece[], key: Piece | undefined, closing: string): void {
    const { text } = this
    const moved = typeof key === 'object' ? key : undefined
    let [at, code] = [node.getStart(), '']
    const writeUpTo = (end: number): void => {
      const holdsKey = moved && at <= moved.getStart() && moved.end <= end
      if (holdsKey && moved.end < end) text.remove(moved.end, end)
      const stop = holdsKey ? moved.getStart() : end
      if (at < stop) text.update(at, stop, code)
      else text.appendLeft(at, code)
      code = ''
    }
    for (const piece of key ? [...pieces, ', ', moved ? '' : key] : pieces) {
      if (typeof piece === 'string') code += piece
      else {
        writeUpTo(piece.getStart())
        at = piece.end
      }
    }
    writeUpTo(node.end - 1)
    text.update(node.end - 1, node.end, closing)
    if (moved) text.move(moved.getStart(), moved.end, node.end - 1)
  }
}
