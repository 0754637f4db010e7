/**
 * The indexes of a longest increasing run in `values`, leaving out the negative ones.
 * The items at these indexes are already in order, so moving only the others takes the fewest moves.
 */
export function longestIncreasing(values: Int32Array): number[] {
  // `ends[n]` is the index of the smallest value that ends a run of n + 1 values.
  const ends: number[] = []
  const previous = new Int32Array(values.length)
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!
    if (value < 0) continue
    let low = 0
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1
      if (values[ends[middle]!]! < value) low = middle + 1
      else high = middle
    }
    if (low) previous[index] = ends[low - 1]!
    ends[low] = index
  }
  for (let length = ends.length - 1; length > 0; length--)
    ends[length - 1] = previous[ends[length]!]!
  return ends
}
