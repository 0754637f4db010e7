import { eventOf } from 'vdtree-border'
import { Place, type Embedder } from 'vdtree-embedding'
import { queueRender, raise, rootChild } from 'vdtree/target'
import { pause } from 'vdtree-dom/embed'
import { Aria } from './aria'
import { Children, outletOf } from './children'
import type { Definition } from './definition'
import { activate } from './form/activation'
import { fieldsIn } from './form/controls'
import { FormLink } from './form/link'
import { inForm } from './form/view'
import { SERVER_MARK } from './names'
import { ElementState } from './props'
import { adoptStyles, dropPrintedStyles, movePageStyles } from './styles'

/** The component inside one element: when it mounts, renders and rests. */
export class ElementView {
  readonly state: ElementState
  readonly form: FormLink | undefined
  readonly aria: Aria | undefined
  /** A `fieldset` or the element's own attribute has disabled it. */
  isDisabled = false
  private readonly children: Children
  private readonly place = new Place({ locate: () => this.locate(), onError: raise })
  private child: unknown
  private isQueued = false
  /** Set while the element is out of the page. */
  private resume: (() => void) | undefined

  constructor(
    private readonly element: HTMLElement,
    private readonly definition: Definition,
  ) {
    const { isControl, description } = definition
    this.state = new ElementState(definition, (type, detail) => this.dispatch(type, detail))
    this.children = new Children(element)
    if (isControl || description.rest) this.aria = new Aria(element, this.refresh)
    if (!isControl) return
    this.form = new FormLink(element, definition, {
      get: (prop) => this.state.get(prop),
      set: (prop, value) => this.set(prop, value),
      onSync: () => this.name(),
    })
    // Nothing says that a label has been added, so it is looked for when it is about to be read.
    element.addEventListener('focusin', () => this.name())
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

  /** The element has entered or left the document. A move is both, and so cleans up nothing. */
  moved(): void {
    if (this.element.isConnected) this.place.enter(outletOf(this.element))
    // At once, since the page around it may be hydrated before it is.
    if (!this.place.root) movePageStyles(this.element)
    this.queue()
  }

  /** Waiting for the next flush lets the page finish giving it props and children. */
  readonly queue = (): void => {
    if (!this.isQueued) queueRender(this)
    this.isQueued = true
  }

  /** The trees around it render first. */
  get depth(): number {
    return this.place.depth
  }

  rerender(): void {
    this.isQueued = false
    try {
      if (this.element.isConnected) this.show()
      else this.rest()
    } catch (error) {
      raise(error)
    }
  }

  private show(): void {
    const { element, definition, place } = this
    const { root } = place
    // The element around it may have been defined later than this one.
    if (!root && !place.outlet) place.enter(outletOf(element))
    // While its slot is not rendered it cannot be seen, and its contexts are not known.
    if (place.outlet?.hold(this.queue) || (!root && !this.isReady())) return
    if (!root) movePageStyles(element)
    if (!root || this.resume) this.children.open(definition.shadow, this.refresh)
    this.resume?.()
    place.show((this.child ??= this.createChild()))
    place.open()
    if (!place.root) return this.children.close()
    if (definition.shadow) activate(element)
    if (!root) this.form?.watch(element.shadowRoot ?? element)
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
    const { component, form, shadow, description } = this.definition
    const aria = description.rest && this.aria!.read(shadow)
    const props = { ...this.state.read({ ...aria }), ...this.children.props() }
    if (this.isDisabled) props.disabled = true
    if (this.form) this.form.renderedName = `${props.name ?? ''}`
    const child = rootChild(component, props)
    return this.form ? inForm(child, form && props[form], this.form) : child
  }

  /** Gives the control inside its labels, and the ARIA attributes that the component does not place itself. */
  private name(): void {
    const { shadow, description } = this.definition
    if (this.place.root && this.element.isConnected)
      this.aria!.write(
        description.rest ? {} : this.aria!.read(shadow),
        this.form!.internals.labels ?? [],
      )
  }

  /** A native field's `change` does not leave the shadow root. */
  private relayChange(shadow: ShadowRoot): void {
    if (this.definition.events.some((prop) => eventOf(prop) === 'change')) return
    shadow.addEventListener('change', ({ target }) => {
      if ((target as Node).getRootNode() === shadow) this.announce('change')
    })
  }

  private announce(type: 'input' | 'change'): void {
    this.form!.sync()
    this.element.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }))
  }

  private locate(): ReturnType<Embedder['locate']> {
    const { element, children } = this
    if (children.range) return children.range[1]
    const id = element.getAttribute(SERVER_MARK)
    element.removeAttribute(SERVER_MARK)
    const isPrinted = id !== null && element.shadowRoot
    const shadow =
      element.shadowRoot ?? element.attachShadow({ mode: 'open', delegatesFocus: !!this.form })
    const [start, end] = [new Text(), new Text()]
    if (this.form) this.relayChange(shadow)
    if (!isPrinted) return (shadow.replaceChildren(end), end)
    dropPrintedStyles(shadow)
    shadow.prepend(start)
    shadow.append(end)
    return { id, range: [start, end] }
  }

  /** Cleans up, and keeps the state for a return. With no shadow root, the element gets its children back. */
  private rest(): void {
    const { place, children } = this
    const { root } = place
    this.aria?.stop()
    place.enter(undefined)
    if (!root || this.resume) return
    const resume = pause(root)
    const own = children.takeOwn()
    children.close()
    this.child = undefined
    this.resume = () => {
      this.resume = undefined
      children.range?.[1].before(own)
      resume()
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
    // A control with no native field inside still dispatches the events that one would.
    const { form, events } = this.definition
    if (!form || type !== eventOf(`on${form}Change`) || fieldsIn(this.element).length) return
    for (const native of ['input', 'change'] as const)
      if (!events.some((prop) => eventOf(prop) === native)) this.announce(native)
  }
}
