// A hole imports its own writer, so a bundle has only those that some hole needs.

import { checkHandler, development, setListener } from 'vdtree/target'
import {
  bareValue,
  booleanValue,
  classValue,
  enumeratedValue,
  listenerFor,
  setStyle,
  styleValue,
  textValue,
  urlValue,
} from 'vdtree-rules'
import { RefAttachment } from './ref'
import type { Writer } from './types'

export const asText: Writer = { kind: 'text', toText: textValue, write: undefined }
export const asEnumerated: Writer = {
  kind: 'enumerated',
  toText: enumeratedValue,
  write: undefined,
}
export const asBare: Writer = { kind: 'bare', toText: bareValue, write: undefined }
export const asBoolean: Writer = { kind: 'boolean', toText: booleanValue, write: undefined }
export const asUrl: Writer = { kind: 'url', toText: urlValue, write: undefined }
export const asClass: Writer = { kind: 'class', toText: classValue, write: undefined }

export const asStyle: Writer = {
  kind: 'style',
  toText: styleValue,
  write: (element, _, value, old, owner) => setStyle(element, value, old, owner),
}

export const asRef: Writer = {
  kind: 'event',
  toText: () => null,
  write() {},
  attach: (element, owner) => new RefAttachment(element, owner),
}

export const asEvent: Writer = {
  kind: 'event',
  toText(value, attribute, owner) {
    if (development && process.env.NODE_ENV !== 'production') checkHandler(attribute, value, owner)
    return null
  },
  write(element, attribute, value, old, owner) {
    if (development && process.env.NODE_ENV !== 'production') checkHandler(attribute, value, owner)
    // A function in place of a function is for the same native listener.
    const isSwap = typeof value === 'function' && typeof old === 'function'
    setListener(
      element,
      listenerFor(attribute, value),
      isSwap ? undefined : listenerFor(attribute, old),
      owner.listen,
    )
  },
}
