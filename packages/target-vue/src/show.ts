// `v-show` and vdtree's style writer both set `display`. Vue coordinates them through these private symbols.

import { optional } from './optional'

/** Runs `write`, and keeps an element hidden if `v-show` has hidden it. `style` is the element's, if that may change. */
export function keepingShow<T>(
  element: Element,
  style: CSSStyleDeclaration | undefined,
  write: () => T,
): T {
  const notes = style ? Object.getOwnPropertySymbols(element) : []
  const [shown, isHidden] = ['_vod', '_vsh'].map((name) =>
    notes.find((note) => note.description === name),
  )
  if (!style || !shown) return write()
  if (Reflect.get(element, isHidden!)) style.display = Reflect.get(element, shown) as string
  const result = write()
  Reflect.set(element, shown, style.display)
  if (Reflect.get(element, isHidden!)) style.display = 'none'
  return result
}

export function installShow(): void {
  optional.keepingShow = keepingShow
}
