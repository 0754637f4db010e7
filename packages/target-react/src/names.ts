import { version } from 'react'
import { reactSpelling } from 'vdtree-border'
import { ruleOf, type Instance, type PropRule } from 'vdtree/target'

export const IS_REACT_18 = /* @__PURE__ */ version.startsWith('18.')

const names = new WeakMap<PropRule, string>()

/** The prop under which React takes an attribute. */
export function reactName(rule: PropRule, owner: Instance): string {
  let name = names.get(rule)
  if (!name)
    names.set(
      rule,
      (name = reactSpelling(rule.name, IS_REACT_18, (prop) => ruleOf(prop, owner).name)),
    )
  return name
}

/** How React wants a bare attribute: `true` for the booleans that it knows, else an empty string. */
export function bareValue({ kind, name }: { kind: string; name: string }): true | '' {
  const isUnknown =
    name === 'ismap' || name === 'webkitdirectory' || (IS_REACT_18 && name === 'inert')
  return (kind === 'boolean' && !isUnknown) || name === 'download' || name === 'capture' ? true : ''
}
