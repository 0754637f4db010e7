import { reactSpelling } from 'vdtree-renderer'
import { ruleOf, type PropRule } from 'vdtree/target'
import { isReact18 } from '../environment'

const names = /* @__PURE__ */ new WeakMap<PropRule, string>()

/** The prop under which React takes an attribute. */
export function reactName(rule: PropRule): string {
  let name = names.get(rule)
  if (!name) {
    name = reactSpelling(rule.name, isReact18(), (prop) => ruleOf(prop, undefined!).name)
    names.set(rule, name)
  }
  return name
}

/** How React wants a bare attribute: `true` for the booleans that it knows, else an empty string. */
export function bareValue({ kind, name }: PropRule): true | '' {
  const isUnknown =
    name === 'ismap' || name === 'webkitdirectory' || (name === 'inert' && isReact18())
  return (kind === 'boolean' && !isUnknown) || name === 'download' || name === 'capture' ? true : ''
}
