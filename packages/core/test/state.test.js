import { createState, derive, isBinding } from 'vdtree'
import { describe, expect, test } from 'vitest'

describe('subscribe', () => {
  test('a subscriber that writes leaves every subscriber with the last value', () => {
    const state = createState(0)
    const seen = []
    state.subscribe((n) => n > 10 && state.set(10))
    state.subscribe((n) => seen.push(n))
    state.set(99)
    expect(seen).toEqual([0, 10])
  })

  test("one subscriber's error reaches the writer, and the others are still told", () => {
    const state = createState(0)
    const seen = []
    state.subscribe((n) => expect(n).toBe(0))
    state.subscribe((n) => seen.push(n))
    expect(() => state.set(1)).toThrow()
    expect(seen).toEqual([0, 1])
  })
})

describe('derive', () => {
  test('a diamond computes once per write and shows no value in between', () => {
    const n = createState(1)
    const computed = []
    const sum = derive(
      [derive([n], (n) => n * 2), derive([n], (n) => n * 3)],
      (a, b) => (computed.push([a, b]), a + b),
    )
    const seen = []
    sum.subscribe((value) => seen.push(value))
    n.set(2)
    expect([seen, computed]).toEqual([
      [5, 10],
      [
        [2, 3],
        [4, 6],
      ],
    ])
  })

  test('it is read-only, and computes only when it is read', () => {
    const n = createState(1)
    let runs = 0
    const double = derive([n], (n) => (runs++, n * 2))
    n.set(2)
    n.set(3)
    expect([double.get(), double.get(), runs, double.set, isBinding(double)]).toEqual([
      6,
      6,
      1,
      undefined,
      false,
    ])
  })

  test('anything but an array of handles is an error', () => {
    expect(() => derive(createState(1), (n) => n)).toThrow(
      'derive() takes an array of state handles',
    )
  })
})

describe('bind', () => {
  const start = () =>
    createState({ a: '', b: 'x', n: 0, list: [{ name: 'p' }], at: 0, when: new Date(0) })

  test.each([
    ['a sum', (s) => s.a + s.b],
    ['a method call', (s) => s.a.trim()],
    ['arithmetic that happens to change nothing', (s) => s.n * 2],
    ['a negation', (s) => !s.n],
    ['a constant', () => 'x'],
    ['a new object', (s) => ({ a: s.a })],
  ])('%s names no single place', (_, getter) => {
    expect(() => start().bind(getter)).toThrow('names no single place')
  })

  test.each([
    ['a field that is missing', (s) => s.missing, { missing: 'new' }],
    ['a field with a default', (s) => s.missing ?? '', { missing: 'new' }],
    ['an index from the state', (s) => s.list[s.at].name, { list: [{ name: 'new' }] }],
    [
      'the field that was searched by',
      (s) => s.list.find(({ name }) => name === 'p').name,
      { list: [{ name: 'new' }] },
    ],
    ['a found item', (s) => s.list.find(({ name }) => name === 'p'), { list: ['new'] }],
    ['a destructured field', ({ b }) => b, { b: 'new' }],
    ['the last item', (s) => s.list.at(-1).name, { list: [{ name: 'new' }] }],
  ])('%s can be written', (_, getter, change) => {
    const state = start()
    const before = state.get()
    state.bind(getter).set('new')
    expect(state.get()).toEqual({ ...start().get(), ...change })
    expect(before).toEqual(start().get())
  })

  test('the whole value can be bound through a getter too', () => {
    for (const initial of ['text', { a: 1 }]) {
      const state = createState(initial)
      state.bind((value) => value).set('new')
      expect(state.get()).toBe('new')
    }
  })

  test('writing the value that is there changes nothing', () => {
    const state = start()
    const before = state.get()
    state.bind((s) => s.list[0].name).set('p')
    expect(state.get()).toBe(before)
  })

  test('a setter gets the handle', () => {
    const celsius = createState(0)
    const fahrenheit = celsius.bind(
      (c) => c * 1.8 + 32,
      (state, f) => state.set((f - 32) / 1.8),
    )
    fahrenheit.update((f) => f + 180)
    expect([celsius.get(), fahrenheit.get()]).toEqual([100, 212])
  })
})
