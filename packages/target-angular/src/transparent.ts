// A host with `display: contents` has no box and takes no focus. But it is the `ElementRef` that
// directives, overlays and forms have, so its methods act on what is drawn inside.

import { transparent } from './place'

/** The element itself, or the first that is drawn inside it. */
export function drawn(element: Element): Element | undefined {
  if (!transparent.has(element)) return element
  return element.firstElementChild ? drawn(element.firstElementChild) : undefined
}

/** As a shadow root with `delegatesFocus` does. */
function focus(this: HTMLElement, options?: FocusOptions): void {
  const hasFocus = (): boolean => this.contains((this.getRootNode() as Document).activeElement)
  for (const element of this.querySelectorAll<HTMLElement>('*')) {
    if (hasFocus()) return
    if (element.tabIndex >= 0) element.focus(options)
  }
  if (!hasFocus()) (drawn(this) as HTMLElement | undefined)?.focus(options)
}

function blur(this: HTMLElement): void {
  this.querySelector<HTMLElement>(':focus')?.blur()
}

const forwarded = (name: string) =>
  function (this: HTMLElement, ...args: unknown[]): unknown {
    // The consumer's CSS may have given the host a box.
    const inner = getComputedStyle(this).display === 'contents' ? drawn(this) : undefined
    return Reflect.apply((inner ?? HTMLElement.prototype)[name as never], inner ?? this, args)
  }

const METHODS: Record<string, unknown> = { focus, blur }

export function forwardMethods(host: Element): void {
  if (!transparent.has(host)) return
  for (const name of ['click', 'getBoundingClientRect', 'getClientRects', 'scrollIntoView'])
    METHODS[name] ??= forwarded(name)
  Object.assign(host, METHODS)
}
