import assert from 'node:assert/strict'
import { importBundle } from './bundle.js'
import { mapValues, race } from './stats.js'

/** Milliseconds to change one row in 10,000, by how the row is reached and by library. */
export async function measureMutate() {
  const { createState, Immer, enableArrayMethods } = await importBundle(
    "export { createState } from 'vdtree'; export * from 'immer'",
  )
  // Immer at its fastest: with its array plugin, and without freezing.
  enableArrayMethods()
  const { produce } = new Immer({ autoFreeze: false })
  const start = () => ({ rows: Array.from({ length: 10_000 }, (_, id) => ({ id, count: 0 })) })
  const changes = {
    'by index': (s) => void s.rows[5000].count++,
    'by find': (s) => void s.rows.find((row) => row.id === 5000).count++,
  }
  return mapValues(changes, (change) => {
    const state = createState(start())
    let theirs = produce(start(), change)
    state.mutate(change)
    assert.deepEqual(state.get(), theirs)
    return race({
      vdtree: () => state.mutate(change),
      Immer: () => (theirs = produce(theirs, change)),
    })
  })
}
