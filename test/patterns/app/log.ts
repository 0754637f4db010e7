/** What the page has heard, for the test to read. */
export const heard: unknown[] = []
Object.assign(globalThis, { heard })

export const log = (...parts: unknown[]): void => void heard.push(parts.join(' '))

export const digitsOf = (text: string): string => text.replace(/\D/g, '')

export const users = [
  { name: 'Ada', age: 36 },
  { name: 'Bo', age: 7 },
]
