import { queueRender, raise, rootChild, type Scope } from 'vdtree/target'
import { hydrateBetween, mountBefore, type Embedded } from 'vdtree-dom/embed'
import { Children, outletOf, type Outlet } from './children'
import type { Definition } from './definition'
import { FormLink, inForm } from './form'
import { SERVER_MARK } from './names'
import { ElementState } from './props'
import { adoptStyles } from './styles'

/** The component inside one element: when it mounts, renders and unmounts. */
export class ElementView {
  readonly state: ElementState
  readonly form: FormLink | undefined
  /** A `fieldset` or the element's own attribute has disabled it. */
  isDisabled = false
  /** How many of our elements are around it. Those render first. */
  depth = 0
  private readonly children: Children
  private root: Embedded | undefined
  private outlet: Outlet | undefined
  private child: unknown
  private scope: Scope | undefined
  private isQueued = false

  constructor(
    private readonly element: HTMLElement,
    private readonly definition: Definition,
  ) {
    const { form } = definition
    this.state = new ElementState(definition, (type, detail) => this.dispatch(type, detail))
    this.children = new Children(element, () => this.depth + 1)
    this.form = form ? new FormLink(element, () => this.state.get(form)) : undefined
  }

  set(prop: string, value: unknown): void {
    if (!this.state.set(prop, value)) return
    if (prop === this.definition.form) this.form!.sync()
    this.refresh()
  }

  /** The props have changed. */
  readonly refresh = (): void => {
    this.child = undefined
    if (this.element.isConnected) this.queue()
  }

  /** The element has entered or left the document. A move is both, and so unmounts nothing. */
  moved(): void {
    this.outlet?.watchers.delete(this.queue)
    this.outlet = undefined
    if (this.element.isConnected) this.findOutlet()
    this.queue()
  }

  /** Waiting for the next flush lets the page finish giving it props and children. */
  readonly queue = (): void => {
    if (!this.isQueued) queueRender(this)
    this.isQueued = true
  }

  rerender(): void {
    this.isQueued = false
    try {
      if (this.element.isConnected) this.show()
      else this.unmount()
    } catch (error) {
      raise(error)
    }
  }

  private findOutlet(): void {
    this.outlet = outletOf(this.element)
    this.outlet?.watchers.add(this.queue)
    this.depth = this.outlet?.depth() ?? 0
  }

  private show(): void {
    const { element, definition, root } = this
    // The element around it may have been defined later than this one.
    if (!root && !this.outlet) this.findOutlet()
    // Until its slot is rendered it cannot be seen, and its contexts are not known.
    if (this.outlet && !this.outlet.reached) return
    if (!root && !this.isReady()) return
    if (!root) this.children.open(definition.shadow, this.refresh)
    const scope = this.outlet?.reached?.scope
    const isSame = root && this.child && scope === this.scope
    const child = (this.child ??= this.createChild())
    this.scope = scope
    if (!root) this.mount(child, scope)
    else if (!isSame) root.update(child, scope)
    adoptStyles(definition, element.shadowRoot ?? (element.getRootNode() as Document))
  }

  private isReady(): boolean {
    const { element } = this
    const document = element.ownerDocument
    if (element.hasAttribute('defer-hydration')) return false
    // The parser may not have come to the end of the server's shadow root, or of the children.
    if (document.readyState !== 'loading' || !element.hasAttribute(SERVER_MARK)) return true
    document.addEventListener('DOMContentLoaded', this.queue)
    return false
  }

  private createChild(): unknown {
    const { component, form } = this.definition
    const props = { ...this.state.read(), ...this.children.props() }
    if (this.isDisabled) props.disabled = true
    const child = rootChild(component, props)
    return form ? inForm(child, props[form], this.form) : child
  }

  private mount(child: unknown, scope: Scope | undefined): void {
    const { element, children } = this
    try {
      if (children.range) return void (this.root = mountBefore(child, children.range[1], {}, scope))
      const id = element.getAttribute(SERVER_MARK)
      element.removeAttribute(SERVER_MARK)
      const printed = id !== null && element.shadowRoot
      const shadow =
        element.shadowRoot ?? element.attachShadow({ mode: 'open', delegatesFocus: !!this.form })
      const [start, end] = [new Text(), new Text()]
      if (printed) {
        shadow.querySelector(`style[${SERVER_MARK}]`)?.remove()
        shadow.prepend(start)
        shadow.append(end)
        this.root = hydrateBetween(child, [start, end], { id }, scope)
      } else {
        shadow.replaceChildren(end)
        this.root = mountBefore(child, end, {}, scope)
      }
    } catch (error) {
      children.close()
      throw error
    }
  }

  private unmount(): void {
    const { root } = this
    this.root = this.child = this.scope = undefined
    try {
      root?.unmount()
    } finally {
      this.children.close()
    }
  }

  private dispatch(type: string, detail: unknown): void {
    // A callback that is handed a native event of the same name would make it arrive twice.
    const isOnItsWay =
      detail instanceof Event &&
      detail.type === type &&
      detail.bubbles &&
      !detail.cancelBubble &&
      (detail.composed || !this.definition.shadow) &&
      detail.composedPath().includes(this.element)
    this.form?.sync()
    if (!isOnItsWay) this.element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }))
  }
}
