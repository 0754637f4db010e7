/** @jsxImportSource vdtree */
import { derive, useMemo, withState } from 'vdtree'

type Terms = Record<'a' | 'b' | 'c', number | null>

const round = (x: number): number => +x.toFixed(3)

function solve({ a, b, c }: Terms): string {
  if (a === null || b === null || c === null) return 'Fill in all three.'
  if (a === 0) return b === 0 ? 'There is no x to solve for.' : `x = ${round(-c / b)}`
  const discriminant = b * b - 4 * a * c
  if (discriminant < 0) return 'No real roots.'
  const roots = [-1, 1].map((sign) => round((-b + sign * Math.sqrt(discriminant)) / (2 * a)))
  return [...new Set(roots)].map((x) => `x = ${x}`).join(' or ')
}

export const Quadratic = withState<Terms>({ a: 1, b: -3, c: 2 }, (terms) => {
  const answer = useMemo(() => derive([terms], solve), [terms])
  const term = (name: keyof Terms) => (
    <input
      type="number"
      step="any"
      class="short"
      aria-label={name}
      value={terms.bind((t) => t[name])}
    />
  )
  return (
    <div class="stack">
      <div class="row">
        {term('a')} x² + {term('b')} x + {term('c')} = 0
      </div>
      <output>{answer.get()}</output>
    </div>
  )
})
