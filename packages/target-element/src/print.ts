import { h, isBinding, mergeProps, raw, type Child, type Tree } from 'vdtree'
import { dashed } from 'vdtree-border'
import { isNode, itemsOf, resolveChild, rootChild } from 'vdtree/target'
import type { ElementNode, Instance, Props, Scope } from 'vdtree/target'
import { hostFor, printRoot, type CustomPrinter, type Host } from 'vdtree-ssr/embed'
import { ARIA_ATTRIBUTES, AS_TEXT } from './aria'
import { definitions, type Definition } from './definition'
import { inForm } from './form/view'
import { propOfSlot, SERVER_MARK } from './names'
import { StylePrinter, type ElementHtmlOptions } from './print-styles'
import { ElementState } from './props'
import { slotNode, type SlotOwner } from './slot'
import { coerce, parse, serialise } from './values'

/** An element's children, one by one. */
function flatten(content: unknown, owner: Instance): unknown[] {
  const items = itemsOf(content)
  if (items) return items.flatMap((item) => flatten(item, owner))
  const child = resolveChild(content, owner)
  return isNode(child) && child.kind === 'fragment' ? flatten(child.content, owner) : [child]
}

function slotOf(child: unknown): string {
  return (isNode(child) && child.kind === 'element' && (child.props.slot as string)) || ''
}

/**
 * Gives `state` the element's props. Returns the others, and the attributes from which a browser
 * gets the same props. HTML's rules are not for these: `open="false"` means false.
 */
function takeProps(
  definition: Definition,
  props: Props,
  state: ElementState,
): [Props, Record<string, string>] {
  const others: Record<string, unknown> = {}
  const attributes: Record<string, string> = {}
  for (const [name, given] of Object.entries(props)) {
    const prop = definition.types.has(name) ? name : definition.attributes.get(name)
    const isOwn = prop && !/^(class|className|style|ref|on.+)$/i.test(name)
    if (!isOwn) others[name] = given
    if (!prop || given == null || name === 'ref') continue
    const isText = typeof given === 'string' && name !== prop
    const value = isText ? parse(definition, prop, given) : coerce(definition, prop, given)
    state.set(prop, value)
    const text = serialise(definition, prop, isBinding(value) ? value.get() : value)
    if (isOwn && text !== undefined) attributes[dashed(prop)] = text
  }
  return [others, attributes]
}

function ariaIn(props: Props): Props {
  const entries = Object.entries(props)
  return Object.fromEntries(
    entries.filter(([name]) => ARIA_ATTRIBUTES.includes(name) && !AS_TEXT[name]),
  )
}

/** Gives what `AsChild` has lent to the first element in a slot. */
function lend(children: unknown[], slot: string, lent: Props): void {
  const at = children.findIndex(
    (child) => isNode(child) && child.kind === 'element' && slotOf(child) === slot,
  )
  const child = children[at] as ElementNode | undefined
  if (child && Object.keys(lent).length)
    children[at] = h(child.tag, mergeProps(lent, child.props), child.content as Child)
}

/** One tree: the page, or the inside of a shadow root. */
class Printer implements Host {
  private count = 0
  /** That of the slot whose content is being printed. Contexts reach an element only through a slot. */
  private scope: Scope | undefined

  constructor(
    readonly id: string,
    private readonly styles: StylePrinter,
    private readonly isPage = false,
  ) {}

  printCustom(node: ElementNode, { owner, print, around }: CustomPrinter): string | undefined {
    const definition = definitions.get(node.tag)
    if (!definition) return undefined
    const { component, form, isControl, description } = definition
    const state = new ElementState(definition, () => {})
    const [others, attributes] = takeProps(definition, node.props, state)
    if (!definition.shadow) return around(others, attributes, print(node.content))

    const children = flatten(node.content, owner)
    const scopes = new Map<string, Scope | undefined>()
    const slots: SlotOwner = {
      reach(name, { scope }, lent) {
        scopes.set(name, scope)
        lend(children, name, lent)
      },
    }
    const props = state.read(description.rest ? ariaIn(others) : undefined)
    for (const child of children) {
      if (typeof child !== 'string' || /\S/.test(child))
        props[propOfSlot(slotOf(child))] = slotNode(slots, slotOf(child))
    }
    const id = `${this.id}-e${this.count++}`
    const view = rootChild(component, props)
    const outer = this.scope
    // With no slot to stand in, it could not be seen, and waits for one in the browser too.
    if (outer === UNREACHED) return around(others, attributes, print(children))
    const shadow = printRoot(
      isControl ? inForm(view, form && props[form]) : view,
      new Printer(id, this.styles),
      outer,
    )

    let html = print(shadowRoot(definition, this.styles.inShadow(definition) + shadow))
    try {
      for (const child of children) {
        this.scope = scopes.has(slotOf(child)) ? scopes.get(slotOf(child)) : UNREACHED
        html += print(child)
      }
    } finally {
      this.scope = outer
    }
    if (this.isPage) html += this.styles.inPage()
    return around(others, { ...attributes, [SERVER_MARK]: id }, html)
  }
}

const UNREACHED: Scope = { key: {}, value: undefined, outer: undefined }

function shadowRoot({ isControl }: Definition, html: string): Child {
  return h(
    'template' as string,
    { shadowrootmode: 'open', shadowrootdelegatesfocus: isControl && '' },
    raw(html),
  )
}

/**
 * The HTML of a tree, in which each element from `defineElement` has its declarative shadow root.
 * The element hydrates it when it is defined in the browser.
 *
 * @example
 * toElementHtml(<my-greeter name="Ada" />)
 */
export function toElementHtml(tree: Tree, options?: ElementHtmlOptions): string {
  const host = hostFor(options)
  const styles = new StylePrinter(host, options)
  return styles.finish(printRoot(rootChild(tree), new Printer(host.id, styles, true)))
}
