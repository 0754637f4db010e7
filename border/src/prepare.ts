// Props that go further than the component: its rest props, its style, and the host's own components.

import { mergeProps } from 'vdtree'
import { TreeNode, type Props } from 'vdtree/target'
import { steps, type Border, type Mutable } from './border'
import { SPREAD, STAND_INS } from './keys'
import { canonical } from './names'
import { mapAt } from './paths'
import { styleAs } from './style'

/** What lands on the element that the rest props are spread on: `extra`, and one spelling of each prop. */
function landing(extra: Props): (props: Mutable) => object {
  return ({ [SPREAD]: _, ...props }) => mergeProps(props, extra)
}

/** The values stay as they are, identity and all. One becomes the host's where it is used as a tag. */
function noteComponents(border: Border, props: Props): void {
  const { standIn } = border.conventions
  for (const path of (standIn && border.description.components) ?? []) {
    const known = ((TreeNode as { [STAND_INS]?: WeakMap<object, unknown> })[STAND_INS] ??=
      new WeakMap())
    mapAt(props, path, (value) => {
      if (Object(value) === value && !known.has(value as object))
        known.set(value as object, standIn!(value as object))
      return value
    })
  }
}

function prepareRest(border: Border, props: Mutable, extra: Props | undefined): void {
  const { names, rest, joins } = border.description
  let mayClash = false
  for (const name in props) {
    if (joins?.includes(canonical(name))) {
      extra = mergeProps({ [name]: props[name] }, extra ?? {})
      delete props[name]
    }
    mayClash ||= names ? !!rest && name !== 'children' : /^(on.|className$)/.test(name)
  }
  if (extra || mayClash) props[SPREAD] = landing(extra ?? {})
}

function prepare(border: Border, props: Mutable, extra: Props | undefined): void {
  const { style } = border.description
  if (style && props.style) props.style = styleAs(style, props.style)
  noteComponents(border, props)
  prepareRest(border, props, extra)
}

export function installPreparing(): void {
  steps.prepare = prepare
}
