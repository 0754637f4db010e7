import { replayEvents, showEditable, type EditableContent } from 'vdtree-border'
import {
  Attachment,
  NO_PROPS,
  queueJob,
  setProps,
  unhidden,
  type Props,
  type TagRule,
} from 'vdtree/target'
import type { ReactInstance } from './instance'

/** What React cannot do for an element, and so is done through a ref. */
export interface ByHand {
  /** Props that are ours for good. */
  own?: Record<string, unknown>
  /** Props that React may take over in a later render, when their value is one that it can handle. */
  borrowed?: Record<string, unknown>
  /** The content of an editable element. */
  content?: EditableContent
}

interface Attached {
  attachment: Attachment
  own: Props
  /** React rendered these props too, for the server's sake, and will remove them. */
  fromServer: boolean
  /** The browser has shown what was hidden until found. */
  isFound?: boolean
}

const isShown = (element: Element): boolean => !unhidden(element).hasAttribute('hidden')

const attached = new WeakMap<Element, Attached>()

/**
 * The ref for an element with work to do by hand. It is a new function in each render, so React
 * clears and sets it in each commit. Only a clear with no set after it is a removal.
 */
export function refFor(
  tag: TagRule,
  props: Props,
  byHand: ByHand,
  owner: ReactInstance,
): (element: Element | null) => void {
  const { own = NO_PROPS, borrowed = NO_PROPS, content } = byHand
  const { fromServer } = owner
  let current: Element
  owner.needsCommit = true

  function set(element: Element): void {
    const state = attached.get(element)
    const attachment = state?.attachment ?? new Attachment(element, tag, owner)
    attached.set(element, { attachment, own, fromServer })
    if (state?.fromServer && !fromServer) setProps(element, tag, own, NO_PROPS, owner)
    setProps(element, tag, own, state?.own ?? NO_PROPS, owner)
    const isFound = state ? state.isFound : fromServer && isShown(element)
    setProps(element, tag, isFound ? { ...borrowed, hidden: null } : borrowed, NO_PROPS, owner)
    if (content !== undefined) showEditable(element, content, fromServer)
    if (fromServer && !state) replayEvents(element, props)
    attachment.update(props, fromServer && !state)
  }

  function clear(element: Element): void {
    const state = attached.get(element)!
    state.isFound = !!borrowed.hidden && isShown(element)
    // Now, before React writes what it takes over.
    setProps(element, tag, NO_PROPS, borrowed, owner)
    queueJob('attach', {
      prepare() {
        if (attached.get(element) !== state) return
        // A field keeps its ref for life, so one that is still in the page has only been hidden.
        if (!unhidden(element).isConnected || tag.isField) return state.attachment.release()
        setProps(element, tag, NO_PROPS, state.own, owner)
        state.own = NO_PROPS
        state.attachment.update(NO_PROPS)
      },
      run() {},
    })
  }

  return (element) => owner.attempt(() => (element ? set((current = element)) : clear(current)))
}
