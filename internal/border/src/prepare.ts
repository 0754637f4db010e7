// Props that go further than the component: its rest props, its style, and the host's own components.

import { mergeProps } from 'vdtree'
import { TreeNode, type Props } from 'vdtree/target'
import { styleAs } from 'vdtree-renderer'
import { canonical, SPREAD, STAND_INS, SVG_DASHED } from 'vdtree-rules'
import { steps, type Border, type Mutable } from './border'
import { mapAt } from './paths'

/** Makes the final props of the element that rest props are spread on: adds `extra`, and keeps one spelling of each prop. */
function landing(extra?: Props): (props: Mutable) => object {
  return (props) => {
    const merged = mergeProps(props, extra!) as Mutable
    // This function must not run twice, but `extra` may have brought one of its own.
    merged[SPREAD] = (extra as Mutable | undefined)?.[SPREAD]
    return merged
  }
}

const joinSpellings = /* @__PURE__ */ landing()

/** With nothing to add, there is work only if some prop has another spelling. */
function land(props: Mutable): object {
  for (const name in props) if (canonical(name) !== name) return joinSpellings(props)
  return props
}

/** Registers a wrapper for each host component among the props. The props keep their identity; `h` swaps in the wrapper. */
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
    mayClash ||= names
      ? !!rest && name !== 'children'
      : /^(on.|className$)/.test(name) || SVG_DASHED.test(name)
  }
  if (extra || mayClash) props[SPREAD] = extra ? landing(extra) : land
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
