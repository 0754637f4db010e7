// Rewrites a module's JSX, and its calls of `h`, to make React's elements.

import type MagicString from 'magic-string'
import ts from 'typescript'
import { listed, memberKey, pieceOf, Rewrite, type Call, type Piece } from '../rewrite'
import { Obstacle } from '../templates/element'
import { vdtreeName } from '../templates/proofs'
import {
  childrenOf,
  elementName,
  hasSpreadChild,
  isFixed,
  isJsx,
  openingOf,
} from '../templates/source'
import type { Jsx, Tagged } from '../templates/source'
import { makerFor, namesOf } from './elements'
import { membersOf, type Member, type Step } from './members'
import { Need, type Purity } from './purity'
import { swapsIn } from './swaps'
import { kindOfTag } from './tags'
import type { Traits } from './traits'

const quote = JSON.stringify

const argumentsOf = (values: unknown[]): string => values.map((one) => `, ${quote(one)}`).join('')

const OPEN = 'its type allows any element. A union of names that are no fields would not need that'

export class ReactRewrite extends Rewrite {
  private readonly maySwap: (node: Tagged) => boolean

  constructor(
    file: ts.SourceFile,
    text: MagicString,
    checker: ts.TypeChecker,
    runtime: string,
    private readonly purity: Purity,
    private readonly traits: Traits,
  ) {
    super(file, text, checker, runtime)
    this.maySwap = swapsIn(file)
  }

  /** The function that takes a tag and an author's props. */
  private makerOf(tag: string | ts.Expression, names: string[], at: ts.Node): string | Obstacle {
    if (typeof tag === 'string') {
      const maker = makerFor(tag, names)
      return Array.isArray(maker) ? new Obstacle(at, maker[0]!) : maker
    }
    const kind = kindOfTag(tag, names, this.checker)
    if (kind === 'open') return new Obstacle(tag, OPEN)
    return kind === 'component' && this.purity.needOf(tag) < Need.Instance ? 'plain' : kind
  }

  protected override rewriteCall(node: ts.CallExpression): Obstacle | undefined {
    const [first, props] = node.arguments
    if (!first || ts.isSpreadElement(first) || (props && ts.isSpreadElement(props)))
      return new Obstacle(node, 'its arguments are spread')
    const names = props && ts.isObjectLiteralExpression(props) ? props.properties : []
    const written = ['...', ...names.map(({ name }) => name?.getText().replace(/['"]/g, '') ?? '')]
    const found = this.makerOf(ts.isStringLiteralLike(first) ? first.text : first, written, node)
    if (found instanceof Obstacle) return found
    const maker = this.imported(found === 'fragment' ? 'anyTag' : found)
    this.text.update(
      node.expression.getStart(),
      first.getStart(),
      `${this.imported('create')}(${maker}, `,
    )
    return undefined
  }

  protected callFor(node: Jsx): Call | Obstacle | undefined {
    if (hasSpreadChild(node)) return new Obstacle(node, 'its children are spread')
    // The interpreter looks into the content of what is left to it.
    if (isJsx(node.parent) && this.isLeft(node.parent)) return undefined
    const keyed = (pieces: Piece[]): Call => ({ pieces, keyIn: () => this.imported('key') })
    if (ts.isJsxFragment(node))
      return keyed([`${this.imported('fragment')}(`, ...this.propsOf(node)])
    const [name, names, { tagName }] = [elementName(node), namesOf(node), openingOf(node)]
    if (names.includes('__proto__') || names.indexOf('key') !== names.lastIndexOf('key'))
      return new Obstacle(node, 'JSX compilers read its props in different ways')
    let maker = this.makerOf(name ?? (tagName as ts.Expression), names, node)
    if (maker instanceof Obstacle) return maker
    if (maker === 'spread' && (this.mayBeLentTo(node) || this.maySwap(node))) maker = 'eventful'
    const members = (maker === 'spread' || maker === 'field') && name && membersOf(node, name)
    if (members && maker === 'field') return keyed(this.fieldCall(node, name, members))
    if (members) return keyed(this.elementCall(node, name, members))
    const hasSpread = names.includes('...')
    if (maker === 'fragment' && !hasSpread)
      return keyed([`${this.imported(maker)}(`, ...this.propsOf(node)])
    // JSX evaluates a key last, unless it stands after a spread.
    const hasKey = hasSpread && names.indexOf('key') > names.indexOf('...')
    const make = this.imported(maker === 'fragment' ? 'anyTag' : maker)
    const props = this.inSvg(node, this.propsOf(node, hasKey))
    const args = [name ? quote(name) : tagName, ', ', ...props]
    const start = hasSpread ? `${this.imported('withSpread')}(${make}, ` : `${make}(`
    return { ...keyed([start, ...args]), hasKey }
  }

  private isLeft(node: Jsx): boolean {
    if (isJsx(node.parent) && this.isLeft(node.parent)) return true
    const name = !ts.isJsxFragment(node) && elementName(node)
    return !!name && Array.isArray(makerFor(name, namesOf(node as Tagged)))
  }

  /** An element that is the one child of a component may end up in an `AsChild`. */
  private mayBeLentTo(node: Tagged): boolean {
    const { parent } = node
    if (!this.traits.lends || !ts.isJsxElement(parent) || elementName(parent)) return false
    const isProvider = /\.Provider$/.test(parent.openingElement.tagName.getText())
    const isOther = /^(?!AsChild)./.test(
      vdtreeName(parent.openingElement.tagName, this.checker) ?? '',
    )
    return !isProvider && !isOther && childrenOf(parent).length === 1
  }

  private inSvg(node: Tagged, props: Piece[]): Piece[] {
    if (!this.traits.hasMarkup || elementName(node) !== 'svg') return props
    return [`${this.imported('withinSvg')}(`, ...props, ')']
  }

  private elementCall(node: Tagged, name: string, members: Member[]): Piece[] {
    const all = [...members.map((member) => this.written(member)), ...this.childrenMember(node)]
    const props = this.stepped(this.inSvg(node, ['{ ', ...listed(all), ' }']), members)
    return [`${this.imported('element')}(${quote(name)}, `, ...props]
  }

  /** A field is a component, which gets the author's props, and a function that converts them as it renders. */
  private fieldCall(node: Tagged, name: string, members: Member[]): Piece[] {
    const all = members.map((member) => {
      const { prop, value } = member
      const isKnown = typeof value === 'string' || isFixed(value)
      const read = /^\w+$/.test(prop) ? `given.${prop}` : `given[${quote(prop)}]`
      return this.written(isKnown ? member : { ...member, value: read })
    })
    const props = this.stepped(['{ ', ...listed(all), ' }'], members, 'listeners')
    const start = `${this.imported('knownField')}(${quote(name)}, (given, listeners) => `
    return [start, ...props, ', ', ...this.propsOf(node)]
  }

  private written({ name, value, as }: Member): Piece[] {
    const piece = typeof value === 'string' ? value : pieceOf(value)
    if (!as) return [memberKey(name), piece]
    const [helper, ...more] = as
    const start = helper === 'Boolean' ? '!!' : this.imported(helper)
    return [`${memberKey(name)}${start}(`, piece, `${argumentsOf(more)})`]
  }

  /** The props, through each helper that takes them whole. `listeners` is the code of those that it has anyway. */
  private stepped(props: Piece[], members: Member[], listeners?: string): Piece[] {
    const through = ([helper, ...more]: Step, last = ''): Piece[] => [
      `${this.imported(helper)}(`,
      ...props,
      `${argumentsOf(more)}${last})`,
    ]
    // The other steps add their work to the ref.
    const steps = members.flatMap(({ then }) => (then ? [then] : []))
    for (const step of steps.sort((a, b) => +(b[0] === 'withRef') - +(a[0] === 'withRef')))
      props = through(step)
    const events = members.flatMap(({ prop, event }) => (event ? [[prop, event]] : []))
    if (!events.length && !listeners) return props
    return through(['withListeners', Object.fromEntries(events)], listeners && `, ${listeners}`)
  }
}
