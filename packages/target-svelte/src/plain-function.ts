const known = new WeakMap<object, boolean>()

const STRING = /"(\\.|[^"\\\n])*"|'(\\.|[^'\\\n])*'|`(\\[^]|[^`\\])*`/g
/** An innermost block, with what comes before it if it is a function's body. */
const BLOCK = /(=>|\bfunction\b[^{}]*|\b[gs]et\s[^{}()]*\([^{}()]*\))?\s*\{([^{}]*)\}/g

function returnsSomething(source: string): boolean {
  // A snippet's parameters are names, so its body starts at the first brace.
  let text = /^[^{>]*(?:=>|\))\s*\{([^]*)\}$/.exec(source.replace(STRING, '""'))?.[1]
  if (text === undefined || text.includes('[native code]')) return true
  while (text !== (text = text.replace(BLOCK, (_, head, inside) => (head ? '' : ` ${inside} `))));
  return /\breturn\b/.test(text)
}

/**
 * Where content is made from arguments, a consumer may give a snippet or a plain function, and
 * calling one as the other does harm. Only their text tells them apart: a snippet returns nothing.
 */
export function isPlainFunction(value: object): boolean {
  if (!known.has(value)) {
    // Svelte's own wrappers mark themselves, and do return.
    const isWrapped = Object.hasOwn(value, 'toString') || '__renderer' in value
    const source = Function.prototype.toString.call(value)
    const isCompiled = /^[^{]*?\$\$(anchor|renderer|payload)/.test(source)
    known.set(value, !isWrapped && !isCompiled && returnsSomething(source))
  }
  return known.get(value)!
}
