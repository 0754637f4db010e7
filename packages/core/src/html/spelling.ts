/** The name that all spellings of a prop share: `class` for `className`, `onclick` for `onClick`. */
export function canonical(name: string): string {
  if (name === 'className') return 'class'
  if (name === 'htmlFor') return 'for'
  return name.toLowerCase().replace(/^ondoubleclick/, 'ondblclick')
}
