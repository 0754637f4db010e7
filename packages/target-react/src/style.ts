import { parseStyle, styleKey } from 'vdtree-border'
import { styleDeclarations, type Instance } from 'vdtree/target'

/** A style as React takes it. `isExact` is false if React would get it wrong in a browser. */
export interface ReactStyle {
  object: Record<string, string>
  isExact: boolean
}

/** Whether `a` may be a shorthand that sets `b`. React warns about updates to such a pair. */
function covers(a: string, b: string): boolean {
  return (
    b.startsWith(a + '-') ||
    (/^border-(color|style|width|radius)$/.test(a) &&
      b.startsWith('border-') &&
      b.endsWith(a.slice(6)) &&
      a !== b) ||
    (/^(inset|font|gap|grid-.*|place-.*|flex-flow|columns)$/.test(a) &&
      a !== b &&
      /^(top|right|bottom|left|line-height|(row|column|grid|align|justify|flex)-.*)$/.test(b))
  )
}

export function reactStyle(style: unknown, owner: Instance): ReactStyle {
  const declarations =
    typeof style === 'string'
      ? parseStyle(style)
      : typeof style === 'object'
        ? styleDeclarations(style!, owner)
        : []
  const object: Record<string, string> = {}
  let isExact = true
  for (const [name, value] of declarations) {
    const key = styleKey(name)
    // React drops `!important`, and an object cannot hold a property twice, as a fallback needs.
    if (key in object || value.includes('!') || declarations.some(([other]) => covers(other, name)))
      isExact = false
    delete object[key]
    object[key] = value
  }
  return { object, isExact }
}
