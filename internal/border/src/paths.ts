function mapSteps(value: unknown, steps: string[], change: (value: unknown) => unknown): unknown {
  const [step, ...rest] = steps
  if (step === undefined) return change(value)
  if (typeof value !== 'object' || !value) return value
  const from = value as Record<string, unknown>
  let copy: Record<string, unknown> | undefined
  for (const key of step === '*' ? Object.keys(from) : [step]) {
    const next = mapSteps(from[key], rest, change)
    if (Object.is(next, from[key])) continue
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>
    copy[key] = next
  }
  return copy ?? value
}

/** Changes what a path such as `columns.*.cell` leads to. Only what holds a changed value is copied. */
export function mapAt<T>(value: T, path: string, change: (value: unknown) => unknown): T {
  return mapSteps(value, path.split('.'), change) as T
}
