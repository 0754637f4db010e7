/** The component that a message names, and those around it. */
export interface Owner {
  readonly name: string
  readonly parent: Owner | undefined
}

function detectDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    return false
  }
}

/**
 * Guard advice and warnings with `development && process.env.NODE_ENV !== 'production'`.
 * The first half is safe and fast anywhere; the second lets a bundler delete the guarded code.
 */
export const development: boolean = /* @__PURE__ */ detectDevelopment()

/** A short description of any value, for messages. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return `function ${value.name}`
  if (typeof value !== 'object' || !value) return String(value)
  return `${value.constructor?.name ?? 'Object'} {${Object.keys(value).slice(0, 8).join(', ')}}`
}

function locate(problem: string, owner: Owner | undefined): string {
  const names: string[] = []
  for (let at = owner; at && names.length < 12; at = at.parent) {
    if (at.name) names.unshift(`<${at.name}>`)
  }
  return `vdtree: ${problem}${names.length ? ` in ${names.join(' > ')}` : ''}.`
}

/** Throws an error that says what is wrong, in which components, and what to do. */
export function fail(problem: string, owner?: Owner, advice?: string | false): never {
  throw new Error(locate(problem, owner) + (advice ? ` ${advice}` : ''))
}

/** Prints a warning in the same form. Call it behind the development guard. */
export function warn(problem: string, owner: Owner | undefined, advice: string): void {
  console.warn(`${locate(problem, owner)} ${advice}`)
}
