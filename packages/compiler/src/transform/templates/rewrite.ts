// Rewrites a module's JSX to templates, which every target but React shows.

import ts from 'typescript'
import { listed, Rewrite, type Call, type Piece } from '../rewrite'
import { Obstacle, readElement, type Element } from './element'
import { idOf } from './id'
import { printTemplate } from './print'
import { isComponentTag, vdtreeName } from './proofs'
import { elementName, hasSpreadChild, openingOf, type Jsx, type Tagged } from './source'

const quote = JSON.stringify

export class TemplateRewrite extends Rewrite {
  /** The ids of the templates that have a style. */
  readonly styled = new Set<string>()
  /** The library is built on another. */
  isOnTop = false

  protected callFor(node: Jsx): Call | Obstacle | undefined {
    if (ts.isJsxFragment(node))
      return hasSpreadChild(node)
        ? undefined
        : { pieces: [`${this.imported('fragment')}(`, ...this.propsOf(node)] }
    const found = elementName(node) ? readElement(node, this.isOnTop) : this.componentCall(node)
    if (found instanceof Obstacle) return found
    return { pieces: Array.isArray(found) ? found : this.templateCall(found) }
  }

  private templateCall(element: Element): Piece[] {
    const { code, holes, isStyled } = printTemplate(element, (name) => this.imported(name))
    const id = idOf(code)
    const name = `${this.prefix}${element.tag.replace(/\W/g, '')}_${id}`
    this.declarations.set(id, `function ${name}() {\n  return ${code};\n}`)
    if (isStyled) this.styled.add(id)
    return [`${this.imported('fill')}(${name}, ${quote(id)}, [`, ...listed(holes), ']']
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
}
