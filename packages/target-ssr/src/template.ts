import {
  namespaceAt,
  textIn,
  type Attribute,
  type Template,
  type TemplateNode,
} from 'vdtree-template'
import { development, styleDeclarations, tagRuleOf, type Namespace } from 'vdtree/target'
import { flat, isVerbatimKind } from './attributes'
import { escape, escapeAttribute, escapeText } from './escape'
import type { Print, ServerInstance } from './instance'
import type { Place } from './place'

/**
 * A hole, with the fixed HTML ahead of it. Each join costs, so an attribute's name comes with that HTML,
 * and its closing quote with the next. Hence each text has a second form, for after a value.
 */
export interface Step {
  /** The index of its value, or -1 for the end. */
  readonly hole: number
  readonly attribute: Attribute | undefined
  /** The hole is a string inside an attribute whose name and quotes are in the fixed HTML. */
  readonly isInQuotes: boolean
  readonly namespace: Namespace
  readonly isVerbatim: boolean
  readonly isStyle: boolean
  readonly text: string
  readonly textAfterValue: string
  /** The same, with the attribute up to its opening quote. */
  readonly opening: string
  readonly openingAfterValue: string
}

function createSteps(root: Template, around: Namespace, owner: ServerInstance): Step[] {
  const steps: Step[] = []
  let html = ''
  function add(
    hole: number,
    namespace: Namespace,
    attribute?: Attribute,
    isInQuotes = false,
  ): void {
    const opening = attribute ? `${html} ${attribute.name}="` : ''
    steps.push({
      hole,
      attribute,
      isInQuotes,
      namespace,
      isVerbatim: !!attribute && isVerbatimKind(attribute.kind),
      isStyle: attribute?.kind === 'style',
      text: flat(html),
      textAfterValue: flat(`"${html}`),
      opening: flat(opening),
      openingAfterValue: flat(`"${opening}`),
    })
    html = ''
  }
  function visit(template: Template, outer: Namespace): void {
    const { tag, attributes, children } = template
    const namespace = namespaceAt(template, outer)
    html += `<${tag}`
    for (const attribute of attributes) {
      const { name, text, as, ends, type, hole } = attribute
      if (ends) {
        html += ` ${name}="${escapeAttribute(ends[0])}`
        add(hole, namespace, undefined, true)
        html = `${escapeAttribute(ends[1])}"`
      } else if (!as) html += text === true ? ` ${name}` : ` ${name}="${escapeAttribute(text)}"`
      // A handler prints nothing, but may earn a warning.
      else if (type ? development && process.env.NODE_ENV !== 'production' : !as.attach)
        add(hole, namespace, attribute)
    }
    if (tagRuleOf(tag, owner).isVoid) return void (html += outer === 'html' ? '>' : ' />')
    html += '>'
    for (const child of children) {
      if (typeof child === 'string') html += escapeText(child)
      else if (typeof child === 'number') add(child, namespace)
      else visit(child, namespace)
    }
    html += `</${tag}>`
  }
  visit(root, around)
  add(-1, around)
  return steps
}

export function stepsOf(template: Template, { namespace }: Place, owner: ServerInstance): Step[] {
  const known = (template.html ??= { html: undefined, svg: undefined, math: undefined }) as Record<
    Namespace,
    Step[] | undefined
  >
  if (namespace === 'html' && known.html) return known.html
  return (known[namespace] ??= createSteps(template, namespace, owner))
}

export function placeAt({ namespace }: Step, around: Place): Place {
  return namespace === around.namespace ? around : { ...around, namespace }
}

/** Each value is escaped by itself, as reading a joined string makes the engine copy it. */
function printStyle(style: object, owner: ServerInstance): string {
  let text = ''
  for (const [name, value] of styleDeclarations(style, owner))
    text += name + ': ' + escapeAttribute(value) + ';'
  return text
}

/** The HTML of a template. */
export function printTemplate(
  { template, values }: TemplateNode,
  owner: ServerInstance,
  around: Place,
  print: Print,
): string {
  const steps = stepsOf(template, around, owner)
  let html = ''
  let isInValue = false
  for (let index = 0; ; index++) {
    const step = steps[index]!
    const { hole, attribute } = step
    const before = isInValue ? step.textAfterValue : step.text
    if (hole < 0) return html + before
    const value = values[hole]
    if (!attribute) {
      html =
        html +
        before +
        (typeof value === 'string'
          ? escape(value, step.isInQuotes)
          : typeof value === 'number'
            ? value
            : print(value, owner, placeAt(step, around)))
      isInValue = false
      continue
    }
    if (step.isStyle && typeof value === 'object' && value) {
      const style = printStyle(value, owner)
      html += style ? (isInValue ? step.openingAfterValue : step.opening) + style : before
      isInValue = !!style
      continue
    }
    const text =
      step.isVerbatim && typeof value === 'string' && value
        ? value
        : textIn(attribute, value, owner)
    if (typeof text === 'string') {
      html += isInValue ? step.openingAfterValue : step.opening
      html += typeof value === 'number' ? text : escapeAttribute(text)
    } else html += text ? before + ' ' + attribute.name : before
    isInValue = typeof text === 'string'
  }
}
