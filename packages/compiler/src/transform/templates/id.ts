const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'

/** Seven characters that stand for a text, by 64-bit FNV-1a. Node's hashes are not there when this runs in a browser. */
export function idOf(text: string): string {
  let hash = 0xcbf29ce484222325n
  for (const byte of new TextEncoder().encode(text))
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n)
  return Array.from(
    { length: 7 },
    (_, place) => DIGITS[Number((hash / 62n ** BigInt(place)) % 62n)],
  ).join('')
}
