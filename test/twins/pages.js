// Random consumer pages, and what a user and the app then do to them. Each host's `write.js` turns a page into its own code.
import fc from 'fast-check'

const flag = fc.nat(2)
const part = (kind, more) =>
  fc.record({ kind: fc.constant(kind), flag, ...more }, { noNullPrototype: true })

const { parts } = fc.letrec((tie) => {
  const inside = tie('parts')
  const around = [
    'if',
    'for',
    'div',
    'form',
    'fade',
    'Card',
    'Card',
    'List',
    'Tabs',
    'Panel',
    'Dialog',
  ]
  return {
    parts: fc.array(tie('part'), { minLength: 1, maxLength: 3 }),
    part: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(...['text', 'probe', 'counter', 'Button', 'Field', 'Tab'].map((kind) => part(kind))),
      { weight: 2, arbitrary: fc.oneof(...around.map((kind) => part(kind, { inside }))) },
      {
        weight: 1,
        arbitrary: fc.oneof(...['if', 'Card'].map((kind) => part(kind, { inside, other: inside }))),
      },
    ),
  }
})

const kinds =
  'toggle toggle toggle transition reverse add remove rename click click click click type reset'
const steps = fc.array(fc.tuple(fc.constantFrom(...kinds.split(' ')), fc.nat(59)), {
  minLength: 12,
  maxLength: 12,
})

/** `count` pages, each with its steps. */
export const sample = (seed, count) =>
  fc.sample(fc.record({ parts, steps }), { seed, numRuns: count, unbiased: true })

/**
 * The code of some parts. `kinds` has a function for each, which gets the part with an `id`, the kinds
 * `around` it, and the code of what is `inside`.
 */
export function write(parts, kinds) {
  let count = 0
  const all = (list, around) => list?.map((item) => one(item, around)).join('')
  function one({ kind, flag, inside, other }, around) {
    const [id, within] = [count++, [...around, kind]]
    const name = flag ? 'a' : 'b'
    return kinds[kind]({
      id,
      flag,
      name,
      around,
      inside: all(inside, within),
      other: all(other, within),
    })
  }
  return all(parts, [])
}
