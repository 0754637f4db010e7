// React's names for attributes and events. The compiler works them out ahead, and the target at run time.

import { camelCase } from 'vdtree-rules'

/**
 * The events that React delivers as the DOM does. They go through React, which keeps them in order
 * with the host's own handlers. The rest get a native listener: React makes `change` out of `input`,
 * lets `focus` bubble, listens to `wheel` passively and knows no custom events.
 */
const FAITHFUL =
  'Click AuxClick ContextMenu Input Submit Reset KeyDown KeyUp Copy Cut Paste MouseDown MouseUp MouseMove MouseOver MouseOut PointerDown PointerUp PointerMove PointerOver PointerOut PointerCancel GotPointerCapture LostPointerCapture TouchEnd TouchCancel Drag DragStart DragEnd DragEnter DragLeave DragOver Drop AnimationStart AnimationEnd AnimationIteration TransitionEnd'

let reactProps: Map<string, [bubble: string, capture: string]> | undefined

/** React's two props for an event type, if it delivers that type faithfully. */
export function reactPropsFor(type: string): [bubble: string, capture: string] | undefined {
  reactProps ??= new Map(
    [
      ...FAITHFUL.split(' ').map((name) => [name.toLowerCase(), name]),
      ['dblclick', 'DoubleClick'],
      ['focusin', 'Focus'],
      ['focusout', 'Blur'],
    ].map(([type, name]) => [type!, [`on${name}`, `on${name}Capture`]]),
  )
  return reactProps.get(type)
}

/** React warns unless it gets these attributes under its own names. */
const CAMEL_CASE =
  'accessKey allowFullScreen autoCapitalize autoComplete autoCorrect autoFocus autoPlay autoSave cellPadding cellSpacing charSet classID colSpan contentEditable contextMenu controlsList crossOrigin dateTime disablePictureInPicture disableRemotePlayback encType enterKeyHint formAction formEncType formMethod formNoValidate formTarget frameBorder hrefLang imageSizes imageSrcSet inputMode itemID itemProp itemRef itemScope itemType marginHeight marginWidth maxLength minLength noModule noValidate playsInline radioGroup readOnly referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet suppressHydrationWarning tabIndex useMap'
const CAMEL_CASE_SINCE_19 = ' fetchPriority popoverTarget popoverTargetAction'

/** The prop under which React takes an attribute. `attributeOf` gives the attribute that a prop stands for. */
export function reactSpelling(
  name: string,
  isReact18: boolean,
  attributeOf: (prop: string) => string,
): string {
  if (name === 'class') return 'className'
  if (name === 'for') return 'htmlFor'
  if (name === 'mask-type' || (isReact18 && name === 'transform-origin')) return name
  const camel = camelCase(name)
  if (camel !== name) return attributeOf(camel) === name ? camel : name
  const known = (isReact18 ? CAMEL_CASE : CAMEL_CASE + CAMEL_CASE_SINCE_19).split(' ')
  return known.find((candidate) => candidate.toLowerCase() === name) ?? name
}

/** Whether React drops some values of an attribute, or takes them for something else. */
export function isPickyAbout(name: string): boolean {
  return /^(cols|rows|size|span|start|rowspan)$/.test(name)
}
