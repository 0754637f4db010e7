/** A string, an object of flags, or nested arrays of those. */
export type ClassValue =
  | string
  | number
  | boolean
  | null
  | undefined
  | { readonly [name: string]: unknown }
  | readonly ClassValue[]

export function classText(value: unknown): string {
  if (typeof value === 'string') return value
  if (!value || value === true) return ''
  if (typeof value !== 'object') return `${value}`
  let text = ''
  if (Array.isArray(value)) {
    for (const item of value) text = join(text, classText(item))
  } else {
    for (const name in value) if (value[name as keyof object]) text = join(text, name)
  }
  return text
}

function join(a: string, b: string): string {
  return a && b ? `${a} ${b}` : a || b
}
