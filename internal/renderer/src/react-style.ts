// Styles as React takes them. The compiler works out the fixed ones ahead, and the target the others.

import { styleDeclarations } from 'vdtree-rules'
import { parseStyle, styleKey } from './style'

type Declarations = [name: string, value: string][]

/** Whether `a` may be a shorthand that sets `b`. React warns about updates to such a pair. */
function covers(a: string, b: string): boolean {
  return (
    a === b ||
    b.startsWith(a + '-') ||
    (/^border-(color|style|width|radius)$/.test(a) &&
      b.startsWith('border-') &&
      b.endsWith(a.slice(6))) ||
    (/^(inset|font|gap|grid-.*|place-.*|flex-flow|columns)$/.test(a) &&
      /^(top|right|bottom|left|line-height|(row|column|grid|align|justify|flex)-.*)$/.test(b))
  )
}

export function declarationsOf(
  style: unknown,
  owner: Parameters<typeof styleDeclarations>[1],
): Declarations {
  if (typeof style === 'string') return parseStyle(style)
  return style && typeof style === 'object' ? styleDeclarations(style, owner) : []
}

/** React drops `!important`, and an object cannot hold a property twice, as a fallback needs. */
export function isBeyondReact(all: Declarations): boolean {
  return all.some(
    (one) => one[1].includes('!') || all.some((other) => other !== one && covers(other[0], one[0])),
  )
}

export function styleObject(all: Declarations): Record<string, string> {
  const object: Record<string, string> = {}
  for (const [name, value] of all) object[styleKey(name)] = value
  return object
}
