import { EventEmitter, type QueryList, type TemplateRef } from '@angular/core'
import {
  Border,
  callbackOf,
  mapAt,
  type Conventions,
  type Description,
  type Link,
} from 'vdtree-border'
import { guestFunction, guestNode } from 'vdtree-embedding'
import { componentNode } from 'vdtree-renderer'
import type { ComponentTag, Props } from 'vdtree/target'
import { Base } from './base'
import { asSlot } from './guests'
import type { Members } from './members'
import { onHost } from './on-host'
import { optional } from './optional'
import { transparent } from './place'
import { Rest } from './rest'
import { Tree } from './tree'

/** How a component looks in a template, beside its `Description`. */
export interface Face extends Description {
  /** Its element's name. On any other element, it was selected by its attribute. */
  tag: string
  /** The prop of each input, by the member that holds it. */
  inputs: Record<string, string>
  /** By each output's name. */
  outputs: Record<string, [member: string, callback: string]>
  /** The props that take projected content, in the order of the template. */
  projected?: readonly string[]
  /** Those of its `methods` that are functions. */
  calls?: readonly string[]
  isReact?: true
}

/** What a form's directive has asked of a component. */
export interface Control {
  /** The member that holds the value. */
  name: string
  /** It has no value yet, and nothing can stand for one. */
  isPending?: boolean
  /** Brings what the form has said into the props. */
  amend(given: Fields): void
  onChange?(value: unknown): void
}

type Fields = Record<string, unknown>

/** A component gets a callback only once somebody listens, which may be after its first render. */
class Output extends EventEmitter<unknown> {
  constructor(private readonly onListener: () => void) {
    super()
  }

  override subscribe(...args: Parameters<EventEmitter<unknown>['subscribe']>): never {
    this.onListener()
    return super.subscribe(...args) as never
  }
}

/** Angular's conventions, for one mounted component. */
export class AngularBorder extends Tree implements Conventions {
  readonly standIn = optional.standIn
  readonly handle: Members | undefined
  declare control: Control | undefined
  /** Angular's server prints the app once it has settled, and a browser starts from the beginning: `ngModel` has no value yet. */
  protected override readonly mayDiffer = true
  private readonly border: Border
  private readonly rest: Rest | undefined
  private readonly emitters: [
    callback: string,
    output: EventEmitter<unknown>,
    emit: (...args: unknown[]) => void,
  ][]
  private readonly waiting: (() => void)[] = []
  private written: unknown[] = []

  constructor(
    readonly members: Fields,
    private readonly component: ComponentTag,
    readonly face: Face,
  ) {
    super()
    const { host, zone } = this
    this.forReact = face.isReact && optional.forReact
    const border = (this.border = new Border(face, this))
    this.handle = face.methods && new optional.Members!(this, face.calls)
    this.emitters = Object.values(face.outputs).map(([member, callback]) => {
      const output = (members[member] = new Output(this.refreshSoon))
      return [
        callback,
        output,
        (...args) => zone.run(() => output.emit(args.length > 1 ? args : args[0])),
      ]
    })
    if (host.localName !== face.tag) return
    transparent.add(host)
    const takes = (name: string): boolean => !!face.rest || !!border.declared(name)
    this.rest = new Rest(host, takes, Object.keys(face.outputs), zone, this.refreshSoon)
  }

  /** As with `model()`, a write is the input's value until the parent gives another. */
  link(name: string, props: Props): Link | undefined {
    const { control, members } = this
    const member = Object.keys(this.face.inputs).find((key) => this.face.inputs[key] === name)!
    if (control?.name !== member && props[name] === undefined) return undefined
    return {
      isControlled: true,
      send: (value) =>
        this.zone.run(() => {
          members[member] = value
          this.invalidate()
          if (control?.name === member) control.onChange?.(value)
        }),
    }
  }

  afterRender(work: () => void): void {
    this.waiting.push(work)
  }

  override check(): void {
    super.check()
    for (const work of this.waiting.splice(0)) this.zone.runOutsideAngular(work)
  }

  protected override hasChanged(): boolean {
    const before = this.written
    const { slots = [], contents = [] } = this.face
    this.written = [
      ...[...slots, ...contents].map((name) => this.templateFor(name)),
      ...this.emitters.map(([, output]) => output.observed),
    ]
    const changes = [
      super.hasChanged(),
      this.rest?.hasChanged(),
      this.written.some((template, index) => template !== before[index]),
    ]
    return changes.includes(true)
  }

  protected override startsLate(): unknown {
    return this.control ?? this.face.slots
  }

  protected child(): unknown {
    const { face, border, members, host, control } = this
    const {
      slots = [],
      contents = [],
      booleans = [],
      projected = [],
      bindable = [],
      pairs = [],
    } = face
    const given: Fields = {}
    for (const [name, value] of Object.entries(this.rest?.read() ?? {}))
      given[border.declared(name) ?? name] = value
    for (const [member, name] of Object.entries(face.inputs)) {
      const value = members[member]
      if (value === undefined) continue
      // A written attribute is also an input, under whichever spelling.
      for (const other in given) if (other.toLowerCase() === name.toLowerCase()) delete given[other]
      given[name] = value
    }
    for (const name of booleans) if (given[name] === '') given[name] = true
    control?.amend(given)
    for (const [callback, output, emit] of this.emitters)
      if (output.observed) given[callback] = emit
    projected.forEach((name, index) => {
      const slot = this.projections[index]!
      if (slot.isFilled()) given[name] ??= (slots.includes(name) ? guestFunction : guestNode)(slot)
    })
    for (const name of [...slots, ...contents])
      if (this.templateFor(name)) given[name] ??= this.templateFor(name)
    if (face.methods) given.ref = this.handle!.ref
    if (!this.rest && border.declared('as')) given.as ??= host.localName

    const bound = Object.entries(face.inputs).flatMap(([member, name]) => {
      // One that it does not name goes to a field, with its rest props.
      const mayBind = bindable.includes(name) || !border.declared(name)
      const isHeard = !pairs.includes(name) && mayBind && callbackOf(name) in given
      return isHeard ||
        (member === control?.name && !face.models?.some((model) => model.name === name))
        ? name
        : []
    })
    let props: Props = border.take(given, bound)
    border.commit()
    for (const path of slots) props = mapAt(props, path, asSlot)
    const node = componentNode(this.component, props)
    return this.rest ? node : onHost(node, host.localName)
  }

  /** The `<ng-template #name>` inside the tag. A function's children may be one with no name. */
  private templateFor(name: string): unknown {
    const named = (name: string): unknown => this.members[`ɵ_${name}`]
    if (name !== 'children' || named(name) || !this.face.slots?.includes(name)) return named(name)
    const { slots = [], contents = [] } = this.face
    const taken = [...slots, ...contents].map(
      (other) => (named(other) as TemplateRef<unknown> | undefined)?.elementRef.nativeElement,
    )
    return (this.members['ɵ_'] as QueryList<TemplateRef<unknown>> | undefined)?.find(
      ({ elementRef }) => !taken.includes(elementRef.nativeElement),
    )
  }
}

/** The class that a built component's own extends. That one has the metadata, which Angular's linker reads. */
export function toComponent(component: ComponentTag, face: Face): new () => Base {
  // With these, the border calls a bound prop's callback, which here is its output.
  face.models ??= []
  class Converted extends Base {
    readonly ɵtree = new AngularBorder(this as unknown as Fields, component, face)
  }
  for (const name of face.methods ?? [])
    Object.defineProperty(Converted.prototype, name, {
      get(this: Converted) {
        return this.ɵtree.handle!.get(name)
      },
    })
  return Converted
}
