// CSS that was written for a page, made to give the same look from inside shadow roots.

import postcss, { AtRule, Rule, type ChildNode, type Container, type Root } from 'postcss'
import { hashOf } from './assets'
import { acrossBorder, subjectOf } from './selectors'

/** A browser heeds these only in the document. */
const OF_DOCUMENT = /^(font-face|font-feature-values|font-palette-values|property|counter-style)$/i
const INHERITED =
  /^(color|color-scheme|accent-color|caret-color|font(-.*)?|line-height|(letter|word)-spacing|text-rendering|-webkit-font-smoothing)$/i

export interface Adapted {
  /** Each sheet, for a shadow root. */
  sheets: string[]
  /** What follows each `@import` of a sheet from elsewhere. */
  imports: string[]
  /** For the document: custom properties, and the rules that name fonts and the like. */
  tokens: string
  fonts: string
  /** For the document and each shadow root: tells the elements below a theme's switch that it is on. */
  switches: string
  /** For `style.css`: tells the elements that the page has the text styles of `body` already. */
  mark: string
}

const isToken = ({ prop }: { prop: string }): boolean => prop.startsWith('--')

function parentsOf(node: ChildNode): Container[] {
  const { parent } = node
  return !parent || parent.type === 'root' ? [] : [parent, ...parentsOf(parent as ChildNode)]
}

const isNested = (node: ChildNode): boolean => parentsOf(node).some(({ type }) => type === 'rule')

/** A node under the conditions of `place`. In a layer of its own, it gives way to the consumer's rules. */
function forPage(node: ChildNode, place: ChildNode): string {
  const around = [new AtRule({ name: 'layer', params: 'vdtree' }), ...parentsOf(place)] as AtRule[]
  return `${around.reduce((text, { name, params }) => `@${name} ${params} {\n${text}\n}`, `${node}`)}\n`
}

function dropEmpty(container: Container): void {
  for (const node of [...(container.nodes ?? [])]) {
    if (!('nodes' in node) || !node.nodes) continue
    dropEmpty(node)
    // An empty layer still has its place in the order.
    if (!node.nodes.length && (node as AtRule).name !== 'layer') node.remove()
  }
}

function topRules(root: Root): Rule[] {
  const rules: Rule[] = []
  root.walkRules((rule) => {
    if (!isNested(rule) && !/keyframes$/i.test((rule.parent as AtRule).name ?? '')) rules.push(rule)
  })
  return rules
}

const isOfRoot = (selector: string): boolean => subjectOf(selector) === 'root'

class Adapter {
  readonly result: Adapted = {
    sheets: [],
    imports: [],
    tokens: '',
    fonts: '',
    switches: '',
    mark: '',
  }
  /** The selectors that give the root's tokens other values. */
  private readonly themes = new Set<string>()
  private readonly switches = new Set<string>()

  constructor(private readonly id: string) {}

  moveAtRules(root: Root): void {
    root.walkAtRules((rule) => {
      if (rule.name === 'import') this.result.imports.push(rule.params)
      else if (OF_DOCUMENT.test(rule.name) && !isNested(rule))
        this.result.fonts += forPage(rule, rule)
      else return
      // Some browsers look for this one in the shadow root.
      if (rule.name !== 'counter-style') rule.remove()
    })
  }

  /** Tokens are set on the page and inherited. On each host, they would hide what an ancestor has set. */
  moveTokens(rules: Rule[]): void {
    const names = new Set<string>()
    for (const rule of rules.filter(({ selectors }) => selectors.some(isOfRoot)))
      rule.walkDecls(/^--/, ({ prop }) => void names.add(prop))
    for (const rule of rules) {
      if (!rule.some((node) => node.type !== 'decl' || isToken(node))) continue
      const isTheme = rule.some((node) => node.type === 'decl' && names.has(node.prop))
      const selectors = rule.selectors.filter(
        (selector) => isOfRoot(selector) || (isTheme && subjectOf(selector) === 'element'),
      )
      if (!selectors.length) continue
      const copy = rule.clone({ selectors })
      copy.walkDecls((declaration) => void (isToken(declaration) || declaration.remove()))
      dropEmpty(copy)
      if (!copy.nodes.length) continue
      this.result.tokens += forPage(copy, rule)
      for (const selector of selectors) this.themes.add(selector)
      if (rule.selectors.every((selector) => isOfRoot(selector) || selector === ':host'))
        rule.each((node) => void (node.type === 'decl' && isToken(node) && node.remove()))
    }
  }

  /** The page is not ours to restyle. Without `style.css`, the outermost element takes what it would have inherited. */
  inheritText(rule: Rule): void {
    const { selectors } = rule
    if (selectors.includes(':host') || !selectors.some((one) => /^(:root|html|body)$/.test(one)))
      return
    const inherited = rule.nodes.filter((node) => node.type === 'decl' && INHERITED.test(node.prop))
    if (!inherited.length) return
    const flag = { prop: `--vdtree-${hashOf(this.id)}`, value: '1' }
    const host = new Rule({ selector: ':host' }).append(
      ...inherited.map((node) => node.clone()),
      flag,
    )
    rule.after(new AtRule({ name: 'container', params: `not style(${flag.prop}: 1)` }).append(host))
    this.result.mark = `:root {\n  ${flag.prop}: 1;\n}\n`
  }

  /** No selector sees past the shadow root, but a style query sees what is inherited from there. */
  crossBorder(root: Root): void {
    const rules: Rule[] = []
    root.walkRules((rule) => void rules.push(rule))
    for (const rule of rules.reverse()) {
      for (const [ancestor, selectors] of acrossBorder(
        rule.selector,
        this.themes,
        isNested(rule),
      )) {
        const flag = `--vdtree-${hashOf(ancestor)}`
        const query = new AtRule({ name: 'container', params: `style(${flag}: 1)` })
        rule.after(query.append(rule.clone({ selectors })))
        if (this.switches.size < this.switches.add(ancestor).size)
          this.result.switches += `${ancestor} {\n  ${flag}: 1;\n}\n`
      }
    }
  }
}

/** `id` tells one library from another. */
export function adaptToShadow(sheets: string[], id: string): Adapted {
  const adapter = new Adapter(id)
  const roots = sheets.map((css) => postcss.parse(css, { map: false }))
  const rules = roots.flatMap(topRules)
  for (const root of roots) adapter.moveAtRules(root)
  adapter.moveTokens(rules)
  for (const rule of rules) adapter.inheritText(rule)
  for (const root of roots) {
    adapter.crossBorder(root)
    dropEmpty(root)
    adapter.result.sheets.push(`${root}`.trim())
  }
  return adapter.result
}
