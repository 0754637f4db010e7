const positions: { key: string }[] = []

/** Vue matches children that have no key by their type, and every target by their index. So the index is the key. */
export function keyAt(index: number): { key: string } {
  return index < 100 ? (positions[index] ??= { key: `#${index}` }) : { key: `#${index}` }
}
