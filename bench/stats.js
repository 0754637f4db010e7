/** The median of some samples, and their spread: half the interquartile range, as a share of the median. */
export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b)
  const at = (share) => {
    const index = share * (sorted.length - 1)
    return (sorted[Math.floor(index)] + sorted[Math.ceil(index)]) / 2
  }
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) }
}

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
}

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length)
}

/** The items, starting at another one in each round, so that none always runs first. */
export function rotated(items, round) {
  return items.map((_, index) => items[(index + round) % items.length])
}

/** Milliseconds per call of each function. They take turns, in slices of 25 ms, after a warm-up. */
export function race(contenders, rounds = 25) {
  const samples = mapValues(contenders, () => [])
  for (let round = -8; round < rounds; round++) {
    for (const [name, work] of rotated(Object.entries(contenders), round + 8)) {
      const start = performance.now()
      let calls = 0
      for (; performance.now() - start < 25; calls++) work()
      if (round >= 0) samples[name].push((performance.now() - start) / calls)
    }
  }
  return mapValues(samples, summarise)
}
