import fc from 'fast-check'
import { enableMapSet, produce, setAutoFreeze } from 'immer'
import { types } from 'node:util'
import { createState } from 'vdtree'
import { expect, test } from 'vitest'

enableMapSet()
setAutoFreeze(false)

function mutated(base, change) {
  const state = createState(base)
  state.mutate(change)
  return state.get()
}

const isContainer = (value) => typeof value === 'object' && value !== null
const itemsOf = (value) =>
  value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value)

function containers(value, found = new Set()) {
  if (isContainer(value) && !found.has(value))
    for (const item of itemsOf((found.add(value), value))) containers(item, found)
  return found
}

const name = fc.constantFrom('a', 'b', 'c')
const { value, container } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, fc.nat(5), tie('container')),
  container: fc.oneof(
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(name, tie('value'), { noNullPrototype: true }),
    fc.array(fc.tuple(name, tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
  ),
}))
const edit = fc.record({
  path: fc.array(fc.nat(3), { maxLength: 3 }),
  operation: fc.nat(99),
  name,
  index: fc.nat(3),
  value,
})
const rank = (item) => (isContainer(item) ? -1 : item)

const OPERATIONS = {
  array: [
    (a, { value }) => a.push(value),
    (a) => a.pop(),
    (a) => a.shift(),
    (a, { value }) => a.unshift(value),
    (a, { index, value }) => a.splice(index, 1, value, 0),
    (a) => a.reverse(),
    (a) => a.sort((x, y) => rank(x) - rank(y)),
    (a, { index }) => (a.length = Math.min(index, a.length)),
    (a, { index, value }) => (a[Math.min(index, a.length)] = value),
    (a) => a.push(a.filter((item) => item === 1).length, a.findIndex(isContainer), a.indexOf(2)),
    (a) => a.find(Array.isArray)?.push(9),
    (a) => a.length && a.push({ wrapped: [a.shift()] }),
  ],
  object: [
    (o, { name, value }) => (o[name] = value),
    (o, { name }) => delete o[name],
    (o, { name }) => name in o && ([o.a, o[name]] = [o[name], o.a ?? 0]),
    (o, { name }) => Array.isArray(o[name]) && (o[name] = o[name].filter((item) => item !== 0)),
    (o, { name }) => name in o && (o[name] = { was: o[name], keys: Object.keys(o).length }),
  ],
  map: [
    (m, { name, value }) => m.set(name, value),
    (m, { name }) => m.delete(name),
    (m) => m.clear(),
    (m, { name }) => m.set('c', m.size + m.has(name)),
  ],
  set: [
    (s, { value }) => s.add(value),
    (s, { index }) => s.delete([...s][index]),
    (s) => s.clear(),
  ],
}

function apply(root, edits) {
  for (const step of structuredClone(edits)) {
    let target = root
    for (const index of step.path) {
      const inner = itemsOf(target).filter(isContainer)
      target = inner[index % inner.length] ?? target
    }
    const list =
      OPERATIONS[
        Array.isArray(target)
          ? 'array'
          : target instanceof Map
            ? 'map'
            : target instanceof Set
              ? 'set'
              : 'object'
      ]
    list[step.operation % list.length](target, step)
  }
}

test('mutate agrees with Immer, keeps what Immer keeps, and leaves no draft', () => {
  fc.assert(
    fc.property(container, fc.array(edit, { maxLength: 6 }), (base, edits) => {
      const untouched = structuredClone(base)
      const ours = mutated(base, (draft) => apply(draft, edits))
      const theirs = produce(base, (draft) => void apply(draft, edits))
      expect(ours).toEqual(theirs)
      expect(base).toEqual(untouched)
      const [old, kept] = [containers(base), containers(ours)]
      expect([...kept].filter((item) => types.isProxy(item) || Object.isFrozen(item))).toEqual([])
      expect([...containers(theirs)].filter((item) => old.has(item) && !kept.has(item))).toEqual([])
    }),
    { seed: 2026, numRuns: 5000 },
  )
})

test('a throw leaves the state as it was', () => {
  const initial = { list: [1] }
  const state = createState(initial)
  expect(() => state.mutate((s) => (s.list.push(2), s.missing.field))).toThrow(TypeError)
  expect([state.get() === initial, initial]).toEqual([true, { list: [1] }])
})

test('a frozen state can be mutated', () => {
  const base = Object.freeze({ list: Object.freeze([Object.freeze({ n: 1 })]) })
  expect(mutated(base, (s) => s.list[0].n++)).toEqual({ list: [{ n: 2 }] })
})

test('searching compares by the items that get() gave, also after they have been edited', () => {
  const owner = {}
  const rows = [{ n: 0 }, { n: 1, owner }, { n: 2 }]
  const row = rows[1]
  const result = mutated(rows, (s) => {
    s.find((r) => r.owner === owner).a = 1
    s.find((r) => r === row).b = 2
    s.findLast((r) => r === row).c = 3
    s.push([
      s.indexOf(row),
      s.includes(row),
      s.findIndex((r) => r === row),
      s.some((r) => r === row),
      s.every((r) => r !== row),
      s.findIndex((r) => r.c === 3),
    ])
  })
  expect([result[1], result[3], row]).toEqual([
    { n: 1, owner, a: 1, b: 2, c: 3 },
    [1, true, 1, true, false, 1],
    { n: 1, owner },
  ])
})

test('searching also knows the drafts that it handed out', () => {
  const base = { rows: [{ n: 0 }, { n: 1 }] }
  const result = mutated(base, (s) => {
    const found = s.rows.find((r) => r.n === 1)
    s.at = s.rows.indexOf(found)
    s.rows = s.rows.filter((r) => r !== found)
  })
  expect([result, result.rows[0] === base.rows[0]]).toEqual([{ rows: [{ n: 0 }], at: 1 }, true])
})

test('an earlier value that is assigned and then edited stays as it was', () => {
  const base = { rows: [{ n: 0 }] }
  const result = mutated(base, (s) => {
    s.chosen = base.rows[0]
    s.chosen.n = 1
  })
  expect([base.rows[0].n, result.chosen.n]).toEqual([0, 1])
})

test('drafts inside new class instances, cycles, Map keys and Sets are replaced', () => {
  class Box {
    constructor(item) {
      this.item = item
    }
  }
  const base = { item: { n: 0 }, set: new Set() }
  const result = mutated(base, (s) => {
    const cycle = { item: s.item }
    cycle.self = cycle
    Object.assign(s, { box: new Box(s.item), cycle, map: new Map([[s.item, 1]]) })
    s.set.add(s.item)
    s.item.n = 1
  })
  const uses = [result.box.item, result.cycle.self.item, ...result.map.keys(), ...result.set]
  expect([uses.map((item) => item === result.item), result.item.n]).toEqual([
    [true, true, true, true],
    1,
  ])
})

test('a draft that is kept past its mutate says so', () => {
  let kept
  mutated({ a: {} }, (s) => (kept = s.a))
  expect(() => (kept.x = 1)).toThrow('a draft was used after its mutate() had returned')
})

test('__proto__ is a field like any other', () => {
  const result = mutated({}, (s) => (s['__proto__'] = { polluted: true }))
  expect([result.polluted, Object.keys(result)]).toEqual([undefined, ['__proto__']])
})
