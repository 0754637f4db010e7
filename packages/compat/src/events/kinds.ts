// Which of React's events a native one stands for.
const RENAMED: Record<string, string> = { focusin: 'focus', focusout: 'blur' }

/** The native events behind one of React's. */
export function nativeTypesOf(name: string): string[] {
  if (name === 'change') return ['input', 'change', 'click']
  if (name === 'focus' || name === 'blur') return [name === 'focus' ? 'focusin' : 'focusout']
  return [
    name.replace(/(?<=^(mouse|pointer))enter/, 'over').replace(/(?<=^(mouse|pointer))leave/, 'out'),
  ]
}

/** What each text field held after its last `input`, until the `change` that repeats it. */
const reported = new WeakMap<Element, string>()

function isEdit(native: Event, field: HTMLInputElement): boolean {
  const { type } = native
  if (!/^(input|select|textarea)$/.test(field.localName)) return false
  // A script's plain `click` ticks nothing, so no `change` follows. Libraries send one to announce a write.
  if (/^(checkbox|radio)$/.test(field.type))
    return type === 'change' || (type === 'click' && !('button' in native))
  if (/^(select|file)/.test(field.type)) return type === 'change'
  if (type === 'input') return !!reported.set(field, field.value)
  return type === 'change' && !native.isTrusted && reported.get(field) !== field.value
}

/** The events of React's that travel down and up the tree for a native one. */
export function namesFor(native: Event, target: Element): string[] {
  const { type } = native
  const own = type === 'change' ? [] : [RENAMED[type] ?? type]
  return isEdit(native, target as HTMLInputElement) ? [...own, 'change'] : own
}
