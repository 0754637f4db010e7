import { namespaceAt, type Attribute, type Template, type TemplateNode } from 'vdtree-template'
import { createElementIn, type Namespace } from 'vdtree/target'
import type { DomInstance } from './component'

/** How one element of a template is made, in one namespace. */
export interface Plan {
  readonly template: Template
  readonly namespace: Namespace
  /** What is cloned. It stops at an element with a hole among its children. */
  prototype: Element | undefined
  /** The attributes that a clone still lacks. Fixed ones after a hole are among them, so that the order holds. */
  readonly late: readonly Attribute[]
  readonly holes: readonly Attribute[]
  /** It has a hole of its own. */
  readonly isSpot: boolean
  /** The plans of its children, if those are cloned. A text has none. */
  readonly inner: readonly (Plan | undefined)[]
  /** The plans inside it that have holes, in the order of the page. */
  readonly spots: readonly Plan[]
  /** How many of its children a new clone must be walked along. */
  readonly reach: number
}

function createPlan(template: Template, around: Namespace): Plan {
  const { inOrder, isOpen, children, tag } = template
  const namespace = namespaceAt(template, around)
  // An image would start to load in the prototype.
  const first = tag === 'img' ? 0 : inOrder.findIndex(({ as }) => as)
  const holes = inOrder.filter(({ as }) => as)
  const inner = isOpen
    ? []
    : children.map((child) => (typeof child === 'object' ? planOf(child, namespace) : undefined))
  return {
    template,
    namespace,
    prototype: undefined,
    late: first < 0 ? [] : inOrder.slice(first),
    holes,
    isSpot: isOpen || holes.length > 0,
    inner,
    spots: inner.flatMap((plan) => (!plan ? [] : plan.isSpot ? [plan, ...plan.spots] : plan.spots)),
    reach:
      inner.findLastIndex((plan) => plan && (plan.isSpot || plan.late.length || plan.reach)) + 1,
  }
}

function planOf(template: Template, around: Namespace): Plan {
  const plans = (template.dom ??= []) as Plan[]
  return (plans[around === 'html' ? 0 : around === 'svg' ? 1 : 2] ??= createPlan(template, around))
}

export function planFor(node: TemplateNode, owner: DomInstance, around: Namespace): Plan {
  return planOf(node.template, around || owner.host.guess!(node))
}

/** With DOM calls and no parser, which would rearrange some markup and need Trusted Types. */
function build({ template, namespace, late, inner }: Plan, document: Document): Element {
  const element = createElementIn(document, namespace, template.tag)
  for (const attribute of template.inOrder)
    if (!late.includes(attribute))
      element.setAttribute(attribute.name, attribute.text === true ? '' : attribute.text)
  inner.forEach((plan, index) =>
    element.append(plan ? build(plan, document) : (template.children[index] as string)),
  )
  return element
}

export function clone(plan: Plan, document: Document): Element {
  if (plan.prototype?.ownerDocument !== document) plan.prototype = build(plan, document)
  return plan.prototype!.cloneNode(true) as Element
}
