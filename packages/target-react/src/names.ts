import { version } from 'react'
import { camelCase } from 'vdtree-border'
import { ruleOf, type Instance, type PropRule } from 'vdtree/target'

export const IS_REACT_18 = /* @__PURE__ */ version.startsWith('18.')

/** React warns unless it gets these attributes under its own names. */
const CAMEL_CASE =
  'accessKey allowFullScreen autoCapitalize autoComplete autoCorrect autoFocus autoPlay autoSave cellPadding cellSpacing charSet classID colSpan contentEditable contextMenu controlsList crossOrigin dateTime disablePictureInPicture disableRemotePlayback encType enterKeyHint formAction formEncType formMethod formNoValidate formTarget frameBorder hrefLang imageSizes imageSrcSet inputMode itemID itemProp itemRef itemScope itemType marginHeight marginWidth maxLength minLength noModule noValidate playsInline radioGroup readOnly referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet suppressHydrationWarning tabIndex useMap'
const CAMEL_CASE_SINCE_19 = ' fetchPriority popoverTarget popoverTargetAction'

function findName({ name }: PropRule, owner: Instance): string {
  if (name === 'class') return 'className'
  if (name === 'for') return 'htmlFor'
  if (name === 'mask-type' || (IS_REACT_18 && name === 'transform-origin')) return name
  const camel = camelCase(name)
  if (camel !== name) return ruleOf(camel, owner).name === name ? camel : name
  const known = (IS_REACT_18 ? CAMEL_CASE : CAMEL_CASE + CAMEL_CASE_SINCE_19).split(' ')
  return known.find((candidate) => candidate.toLowerCase() === name) ?? name
}

const names = new WeakMap<PropRule, string>()

/** The prop under which React takes an attribute. */
export function reactName(rule: PropRule, owner: Instance): string {
  let name = names.get(rule)
  if (!name) names.set(rule, (name = findName(rule, owner)))
  return name
}

/** How React wants a bare attribute: `true` for the booleans that it knows, else an empty string. */
export function bareValue({ kind, name }: PropRule): true | '' {
  const isUnknown =
    name === 'ismap' || name === 'webkitdirectory' || (IS_REACT_18 && name === 'inert')
  return (kind === 'boolean' && !isUnknown) || name === 'download' || name === 'capture' ? true : ''
}
