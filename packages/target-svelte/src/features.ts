import { flushSync } from 'svelte'
import { mergeProps } from 'vdtree'
import { raise } from 'vdtree/target'
import { attachmentKeys, attachmentRef } from './attachments.svelte.js'
import { standIn } from './foreign.js'
import { optional } from './optional.js'
import { createLending, Handle, installBinding, installPreparing } from './shared.js'
import { Slots } from './slots.svelte.js'

/** Rest props, attachments and methods. */
export function installRest(): void {
  installPreparing()
  optional.attach = (given) =>
    attachmentKeys(given).length ? { ref: attachmentRef(given as never) } : undefined
  optional.Handle = Handle
  optional.joinRefs = (a, b) => mergeProps({ ref: a }, { ref: b }).ref
}

/** Rest props, attachments, methods, `AsChild` and Svelte's own components. */
export function installGeneral(): void {
  installRest()
  optional.standIn = standIn
  optional.lending = createLending()
}

export function installSlots(): void {
  optional.slots = (paths) => new Slots(paths)
}

/** React's code expects the page to be up to date after `flushSync`, with Svelte's content in it. */
export function installFlushing(): void {
  optional.flush = () => {
    try {
      flushSync()
    } catch (error) {
      // Inside an effect Svelte may refuse, as React does.
      if (!`${error}`.includes('flush_sync_in_effect')) raise(error)
    }
  }
}

/** All that a component with no types may need. */
export function installAll(): void {
  installGeneral()
  installBinding()
}
