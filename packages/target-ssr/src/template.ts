import {
  namespaceAt,
  textIn,
  type Attribute,
  type Template,
  type TemplateNode,
} from 'vdtree-border'
import { development, tagRuleOf, type Namespace } from 'vdtree/target'
import { flat } from './attributes'
import { escapeAttribute, escapeText } from './escape'
import type { ServerInstance } from './instance'
import type { Place } from './place'
import { print } from './print'

/**
 * A hole, with the fixed HTML ahead of it. Each join costs, so an attribute's name comes with that HTML,
 * and its closing quote with the next. Hence each text has a second form, for after a value.
 */
export interface Step {
  /** The index of its value, or -1 for the end. */
  readonly hole: number
  readonly attribute: Attribute | undefined
  readonly namespace: Namespace
  readonly text: readonly [string, string]
  /** The same, with the attribute up to its opening quote. */
  readonly opening: readonly [string, string]
}

const bothForms = (text: string): [string, string] => [flat(text, ''), flat('"', text)]

function createSteps(root: Template, around: Namespace, owner: ServerInstance): Step[] {
  const steps: Step[] = []
  let html = ''
  function add(hole: number, namespace: Namespace, attribute?: Attribute): void {
    const opening = bothForms(`${html} ${attribute?.name}="`)
    steps.push({ hole, attribute, namespace, text: bothForms(html), opening })
    html = ''
  }
  function visit(template: Template, outer: Namespace): void {
    const { tag, attributes, children } = template
    const namespace = namespaceAt(template, outer)
    html += `<${tag}`
    for (const attribute of attributes) {
      const { name, text, as, type, hole } = attribute
      if (!as) html += text === true ? ` ${name}` : ` ${name}="${escapeAttribute(text)}"`
      // A handler prints nothing, but may earn a warning.
      else if (!type || (development && process.env.NODE_ENV !== 'production'))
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

/** The HTML of a template. */
export function printTemplate(
  { template, values }: TemplateNode,
  owner: ServerInstance,
  around: Place,
): string {
  const steps = stepsOf(template, around, owner)
  let html = ''
  let form: 0 | 1 = 0
  for (let index = 0; ; index++) {
    const step = steps[index]!
    const { hole, attribute } = step
    if (hole < 0) return html + step.text[form]
    const value = values[hole]
    if (!attribute) {
      html =
        html +
        step.text[form] +
        (typeof value === 'string'
          ? escapeText(value)
          : typeof value === 'number'
            ? value
            : print(value, owner, placeAt(step, around)))
      form = 0
      continue
    }
    const text = textIn(attribute, value, owner)
    if (typeof text === 'string') {
      html = html + step.opening[form] + (typeof value === 'number' ? text : escapeAttribute(text))
      form = 1
    } else {
      html += text ? step.text[form] + ' ' + attribute.name : step.text[form]
      form = 0
    }
  }
}
