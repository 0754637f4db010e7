// Rewrites a module's JSX in place, so that each expression in it keeps its source map.

import type MagicString from 'magic-string'
import ts from 'typescript'
import { Obstacle } from './templates/element'
import { vdtreeName } from './templates/proofs'
import { attributeValueOf, childrenOf, isFixed, isJsx, keyOf, openingOf } from './templates/source'
import type { Jsx, Value } from './templates/source'

/** New code, or a part of the old that stays. */
export type Piece = string | ts.Node

/** The call that takes the place of some JSX, up to its key. */
export interface Call {
  pieces: Piece[]
  /** The function that the key goes through. */
  keyIn?(): string
  /** Its props have the key already. */
  hasKey?: boolean
}

const quote = JSON.stringify
export const pieceOf = (value: Value): Piece => (isFixed(value) ? quote(value.fixed) : value)
export const memberKey = (name: string): string =>
  `${/^[a-z]\w*$/i.test(name) ? name : quote(name)}: `
export const listed = (items: Piece[][]): Piece[] =>
  items.flatMap((item, index) => (index ? [', ', ...item] : item))

/** A file's pragma may give its JSX to another library. */
function hasOtherJsx(file: ts.SourceFile): boolean {
  const text = file.text.slice(0, file.getStart())
  return /@jsx(\s|Runtime\s+classic|ImportSource\s+(?!vdtree(\s|\*)))/.test(text)
}

export abstract class Rewrite {
  /** What has been left as it is. */
  readonly obstacles: [tag: string, obstacle: Obstacle][] = []
  protected readonly declarations = new Map<string, string>()
  /** Starts each new name, and no old one. */
  protected prefix = '$'
  private readonly imports = new Map<string, Set<string>>()

  constructor(
    private readonly file: ts.SourceFile,
    protected readonly text: MagicString,
    protected readonly checker: ts.TypeChecker,
    private readonly runtime: string,
  ) {
    while (new RegExp(`${this.prefix.replace('$', '\\$')}[a-z]`).test(file.text)) this.prefix += '_'
  }

  /** With `undefined`, the JSX stays for the sake of that around it. */
  protected abstract callFor(node: Jsx): Call | Obstacle | undefined

  /** Rewrites a call of `h`, but for its arguments. */
  protected rewriteCall(node: ts.CallExpression): Obstacle | undefined {
    return new Obstacle(node, 'only JSX is compiled')
  }

  run(): this {
    if (!hasOtherJsx(this.file)) this.visit(this.file, false)
    return this
  }

  /** The local name of an export, which gets imported. */
  imported(name: string, from = this.runtime): string {
    this.imports.set(from, (this.imports.get(from) ?? new Set<string>()).add(name))
    return this.prefix + name
  }

  /** Adds the imports and the declarations at the end, where they move no line. Both are hoisted. */
  finish(): void {
    for (const [from, names] of this.imports)
      this.text.append(
        `\nimport { ${[...names].map((name) => `${name} as ${this.prefix}${name}`).join(', ')} } from ${quote(from)};`,
      )
    for (const declaration of this.declarations.values()) this.text.append(`\n${declaration}`)
  }

  /** `isInJsx` says that the node stands in JSX that stays, where a call needs braces. */
  private visit(node: ts.Node, isInJsx: boolean): void {
    const call = isJsx(node) ? this.callFor(node) : undefined
    if (!call || call instanceof Obstacle) {
      const tag = ts.isJsxFragment(node) ? '' : call && openingOf(node as never).tagName.getText()
      if (call) this.obstacles.push([`<${tag}>`, call])
      const isH =
        ts.isCallExpression(node) &&
        /^(h|createElement)$/.test(vdtreeName(node.expression, this.checker) ?? '')
      const obstacle = isH && this.rewriteCall(node)
      if (obstacle) this.obstacles.push([`${node.expression.getText()}()`, obstacle])
      const holdsJsx = ts.isJsxElement(node) || ts.isJsxFragment(node) || ts.isJsxAttribute(node)
      return ts.forEachChild(node, (child) => this.visit(child, holdsJsx))
    }
    const given = ts.isJsxFragment(node) || call.hasKey ? undefined : keyOf(node as never)
    const key = given && pieceOf(given)
    const keyIn = key && call.keyIn?.()
    const start = `${isInJsx ? '{' : ''}/* @__PURE__ */ `
    const pieces = [start, ...call.pieces, key ? `, ${keyIn ? `${keyIn}(` : ''}` : '']
    this.replace(node, pieces, key, `${keyIn ? ')' : ''}${isInJsx ? ')}' : ')'}`)
    for (const piece of [...call.pieces, key])
      if (typeof piece === 'object') this.visit(piece, false)
  }

  protected childrenMember(node: Jsx): Piece[][] {
    const children = listed(childrenOf(node).map((child) => [pieceOf(child)]))
    if (!children.length) return []
    return [['children: ', ...(children.length > 1 ? ['[', ...children, ']'] : children)]]
  }

  /** The props as they are written. */
  protected propsOf(node: Jsx, withKey = false): Piece[] {
    const members = (ts.isJsxFragment(node) ? [] : openingOf(node).attributes.properties).flatMap(
      (attribute): Piece[][] => {
        if (ts.isJsxSpreadAttribute(attribute)) return [['...', attribute.expression]]
        const name = attribute.name.getText()
        if (name === 'key' && !withKey) return []
        return [[memberKey(name), pieceOf(attributeValueOf(attribute))]]
      },
    )
    return ['{ ', ...listed([...members, ...this.childrenMember(node)]), ' }']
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
    for (const piece of key && !moved ? [...pieces, key] : pieces) {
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
