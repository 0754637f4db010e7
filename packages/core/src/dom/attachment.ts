import type { Instance } from '../render/instance'
import { queueJob, type Job } from '../render/scheduler'
import { fail } from '../errors'
import { isOverridden, ruleOf } from '../html/props'
import type { TagRule } from '../html/tags'
import { NO_PROPS, type Props } from '../node/node'
import { needsProperty, setProperty } from './attributes'
import { Field } from './field'
import { setRef } from './ref'

let fieldClass: typeof Field | undefined

/** A built package calls this only for an export that can reach a field. */
export function installFields(): void {
  fieldClass = Field
}

function setProperties(element: Element, props: Props, written: Props, owner: Instance): void {
  for (const prop in { ...written, ...props }) {
    if (props[prop] === written[prop]) continue
    const rule = ruleOf(prop, owner)
    if (needsProperty(rule) && !isOverridden(rule, props))
      setProperty(element, rule, props[prop], written === NO_PROPS)
  }
}

let writeProperties: typeof setProperties | undefined

/** Only `setProps` leaves properties to an attachment, so a bundle without it needs no rules for them. */
export function installProperties(): void {
  writeProperties = setProperties
}

/**
 * The part of an element that markup cannot hold: its ref, its DOM properties and the state of a
 * field. Most elements have none of these, and so no attachment.
 */
export class BareAttachment implements Job {
  private props: Props = NO_PROPS
  /** The props whose properties have been written. */
  private written: Props = NO_PROPS
  private ref: unknown
  private unsetRef: (() => void) | undefined
  private field: Field | undefined
  private released = false

  constructor(
    private readonly element: Element,
    private readonly tag: TagRule,
    private readonly owner: Instance,
  ) {}

  /** Takes new props, once attributes and children are up to date. `fromServer` marks hydration. */
  update(props: Props, fromServer = false): void {
    this.props = props
    this.released = false
    if (props.ref !== this.ref) this.clearRef()
    if (this.tag.isField) {
      if (!fieldClass) fail('a field was made by an export of another target', this.owner)
      const field = (this.field ??= new fieldClass(
        this.element as HTMLInputElement,
        this.tag,
        this.owner,
      ))
      if (fromServer) field.adopt(props)
      else field.update(props)
    }
    // The browser has honoured a server's `autofocus`, and the user may have moved on since.
    if (fromServer) this.written = { autofocus: true, autoFocus: true }
    queueJob('attach', this)
  }

  run(): void {
    if (this.released) return
    const { element, props, written, owner } = this
    this.written = props
    owner.attempt(() => {
      writeProperties?.(element, props, written, owner)
      if (props.ref !== this.ref) this.unsetRef = setRef((this.ref = props.ref), element)
    })
  }

  release(): void {
    this.released = true
    this.field?.release()
    this.clearRef()
  }

  private clearRef(): void {
    const { unsetRef } = this
    this.ref = this.unsetRef = undefined
    if (unsetRef) this.owner.attempt(unsetRef)
  }
}

/** An element's ref, its DOM properties and the state of a field. Make one if `setProps` asks for it. */
export class Attachment extends BareAttachment {
  constructor(element: Element, tag: TagRule, owner: Instance) {
    super(element, tag, owner)
    installFields()
    installProperties()
  }
}
