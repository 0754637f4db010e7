import ts from 'typescript'

/** The value that a binding of these types holds while its host gives none, in a tuple. It is always one that they allow. */
export function emptyOf(types: ts.Type[], checker: ts.TypeChecker): [unknown] | undefined {
  const all = types.flatMap((type) => (type.isUnion() ? type.types : type))
  const has = (flags: ts.TypeFlags): boolean =>
    all.some((type) =>
      (type.isIntersection() ? type.types : [type]).some((part) => part.flags & flags),
    )
  const literals = all.flatMap((type) =>
    type.isStringLiteral() || type.isNumberLiteral() ? type.value : [],
  )
  // Where one or several are allowed, an empty text would count as one.
  if (all.some((type) => checker.isArrayType(type))) return [[]]
  if (has(ts.TypeFlags.String | ts.TypeFlags.TemplateLiteral) || literals.includes('')) return ['']
  if (has(ts.TypeFlags.Number) || literals.includes(0)) return [0]
  if (has(ts.TypeFlags.BooleanLike)) return [false]
  if (has(ts.TypeFlags.Undefined | ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return [undefined]
  if (has(ts.TypeFlags.Null)) return [null]
  return literals.length ? [literals[0]] : undefined
}
