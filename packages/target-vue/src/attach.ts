import { replayEvents, showEditable, type EditableContent } from 'vdtree-renderer'
import { withRest, type Attached as Applied, type Attribute, type Values } from 'vdtree-template'
import { Attachment, NO_PROPS, setProps, unhidden, type Props, type TagRule } from 'vdtree/target'
import type { VNode } from 'vue'
import { ATTACHED, HOLES, onRemove, REF, type Noted } from './notes'
import { nextOrder } from './order'
import type { VueInstance } from './instance'
import type { VueProps } from './props'
import { keepingShow } from './show'

function propsOf(attributes: readonly Attribute[], values: Values): Props {
  return Object.fromEntries(attributes.map(({ prop, hole }) => [prop, values[hole]]))
}

/** What vdtree has written to an element directly, not through Vue. */
class Attached {
  private written: Props = NO_PROPS
  /** All of its props, or `undefined` once it has none that need us. */
  private props: Props | undefined = undefined
  private attachment: Applied | undefined = undefined
  private removed = false
  order = 0

  constructor(
    private readonly element: Noted,
    private readonly tag: TagRule,
    private readonly owner: VueInstance,
    private fromServer: boolean,
  ) {
    if (element[HOLES]) this.written = propsOf(...element[HOLES])
    if (element[REF]) this.attachment = withRest(element[REF], new Attachment(element, tag, owner))
  }

  get parent(): VueInstance {
    return this.owner
  }

  write(props: Props, byHand: Props, content?: EditableContent): void {
    const { element, tag, owner, fromServer } = this
    try {
      if (content !== undefined) showEditable(element, content, fromServer)
      if (fromServer && !this.props) replayEvents(element, props)
      const style =
        (byHand.style ?? this.written.style) ? unhidden(element as HTMLElement).style : undefined
      const needsAttachment = keepingShow(element, style, () =>
        setProps(element, tag, byHand, this.written, owner),
      )
      this.written = byHand
      this.props = props
      if (needsAttachment || props.ref) this.attachment ??= new Attachment(element, tag, owner)
      if (this.attachment) owner.pending.attachments.push(this)
      else this.fromServer = false
    } catch (error) {
      owner.report(error)
    }
  }

  writeHoles(attributes: readonly Attribute[], values: Values, order: number): void {
    const props = propsOf(attributes, values)
    this.order = order
    this.write(props, props)
  }

  /** Vue has cleared our ref: either the element is leaving, which `remove` is about to say, or those props are. */
  drop(): void {
    this.props = undefined
    if (!this.owner.released) this.owner.pending.attachments.push(this)
  }

  remove(): void {
    this.removed = true
    this.attachment?.release()
  }

  apply(): void {
    if (this.removed) return
    const { element, tag, props, owner, fromServer } = this
    this.fromServer = false
    owner.attempt(() => {
      if (!props) {
        setProps(element, tag, NO_PROPS, this.written, owner)
        this.written = NO_PROPS
      }
      this.attachment?.update(props ?? NO_PROPS, fromServer)
    })
  }
}

/** Adds the hooks that write `byHand`. Vue calls a function ref after each patch, and once more when it goes. */
export function attachTo(
  converted: VueProps,
  tag: TagRule,
  props: Props,
  byHand: Props,
  owner: VueInstance,
  content: EditableContent | undefined,
): void {
  const { fromServer } = owner
  const order = nextOrder()
  let attached: Noted[typeof ATTACHED]
  const ref = (element: Noted | null): void => {
    if (!element) return attached?.drop()
    attached = element[ATTACHED] ??= new Attached(element, tag, owner, fromServer)
    attached.order = order
    attached.write(props, byHand, content)
  }
  converted.ref = ref
  converted.onVnodeBeforeUnmount = onRemove
  // A custom element should have its properties by the time that it is connected.
  if (tag.isCustom) converted.onVnodeBeforeMount = (vnode: VNode) => ref(vnode.el as Element)
}
