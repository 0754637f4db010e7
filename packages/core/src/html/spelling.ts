/** The name that all spellings of a prop share: `class` for `className`, `onclick` for `onClick`. */
export function canonical(name: string): string {
  if (name === 'className') return 'class'
  if (name === 'htmlFor') return 'for'
  const lower = name.toLowerCase()
  return lower.startsWith('ondouble') ? lower.replace('doubleclick', 'dblclick') : lower
}

/** Turns `stroke-width` into `strokeWidth`, and `xlink:href` into `xlinkHref`. */
export function camelCase(name: string): string {
  return name.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase())
}
