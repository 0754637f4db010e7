import { mergeProps } from 'vdtree'
import { attachmentKeys, attachmentRef } from './attachments.svelte.js'
import { standIn } from './foreign.js'
import { optional } from './optional.js'
import { isPlainFunction } from './plain-function.js'
import { installBinding, installPreparing, mapAt, useLoan } from './shared.js'
import { callable, isCallable } from './snippets.js'

/** Rest props, attachments, methods, `AsChild` and Svelte's own components. */
export function installGeneral(): void {
  installPreparing()
  optional.standIn = standIn
  optional.attach = (given) =>
    attachmentKeys(given).length ? { ref: attachmentRef(given as never) } : undefined
  optional.joinRefs = (a, b) => mergeProps({ ref: a }, { ref: b }).ref
  optional.useLoan = useLoan
}

function asSlot(value: unknown): unknown {
  const isSnippet = typeof value === 'function' && !isCallable(value) && !isPlainFunction(value)
  return isSnippet ? callable(value) : value
}

export function installSlots(): void {
  optional.withSlot = (props, path) => mapAt(props, path, asSlot)
}

/** All that a component with no types may need. */
export function installAll(): void {
  installGeneral()
  installBinding()
}
