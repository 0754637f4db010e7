import type { Command } from './command'
import { checkShape, fail, write, type Value } from './values'

/** One instance's place in its batch. It changes when another instance leaves. */
export interface Slot {
  index: number
}

type Props = Record<string, unknown>

/** The instances of one command in one scene, packed as the GPU wants them. */
export class Batch {
  data = new Float32Array()
  readonly slots: Slot[] = []
  /** For each canvas that draws it, the instances that it has yet to upload. */
  readonly changes = new Set<Set<number>>()

  constructor(
    readonly command: Command,
    private readonly onChange: () => void,
  ) {}

  add(props: Props): Slot {
    this.check(props)
    const { slots, command } = this
    const slot = { index: slots.length }
    slots.push(slot)
    if (slots.length * command.stride > this.data.length) {
      const larger = new Float32Array(slots.length * 2 * command.stride)
      larger.set(this.data)
      this.data = larger
    }
    this.write(slot, props, true)
    this.touch(slot.index)
    return slot
  }

  /** A prop that is `undefined` goes back to its default. */
  update(slot: Slot, props: Props): void {
    if (!this.has(slot))
      fail(`this is not an instance of ${this.command.name}, or it has been deleted`)
    this.check(props)
    if (this.write(slot, props, false)) this.touch(slot.index)
  }

  /** The last instance fills the gap, so that only one has to be uploaded. */
  delete(slot: Slot): void {
    if (!this.has(slot)) return
    const { stride } = this.command
    const last = this.slots.pop()!
    if (last === slot) return this.onChange()
    this.data.copyWithin(slot.index * stride, last.index * stride, (last.index + 1) * stride)
    this.slots[(last.index = slot.index)] = last
    this.touch(last.index)
  }

  private has(slot: Slot): boolean {
    return !!slot && this.slots[slot.index] === slot
  }

  private check(props: Props): void {
    const { attributes, name } = this.command
    for (const prop in props) {
      if (props[prop] == null) continue
      const attribute =
        attributes.find((other) => other.name === prop) ??
        fail(
          `${name} has no prop ${prop}. It has ${attributes.map((other) => other.name).join(', ') || 'none'}`,
        )
      checkShape(props[prop], attribute.shape, `the prop ${prop} of ${name}`)
    }
  }

  private write({ index }: Slot, props: Props, isWhole: boolean): boolean {
    const { attributes, stride } = this.command
    let hasChanged = false
    for (const { name, shape, offset, fallback } of attributes) {
      if (!isWhole && !(name in props)) continue
      if (write(this.data, index * stride + offset, (props[name] as Value) ?? fallback, shape))
        hasChanged = true
    }
    return hasChanged
  }

  private touch(index: number): void {
    for (const changes of this.changes) changes.add(index)
    this.onChange()
  }
}

/** Instances that are drawn together. They need no canvas until then. */
export class Scene {
  readonly batches = new Map<Command, Batch>()
  /** The canvases that draw it. */
  readonly watchers = new Set<() => void>()

  batchOf(command: Command): Batch {
    if (!this.batches.has(command))
      this.batches.set(
        command,
        new Batch(command, () => this.watchers.forEach((watcher) => watcher())),
      )
    return this.batches.get(command)!
  }
}

/** For the instances that are inside no `Canvas`. Every canvas draws them. */
export const sharedScene = /* @__PURE__ */ new Scene()
