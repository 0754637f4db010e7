// Where the type of an export has trees, other than in a component's props.

import type ts from 'typescript'
import type { Library } from '../read/program'
import { isTree, membersOf } from './types'

const MAX_DEPTH = 3

/** Whether a type is that of a tree, or of a function or a list that gives one. */
export function holdsTree(type: ts.Type, library: Library, depth = 0): boolean {
  const { checker } = library
  return membersOf(type).some((member) => {
    if (isTree(member, library)) return true
    if (depth === MAX_DEPTH) return false
    const inside = checker.isArrayLikeType(member)
      ? [member.getNumberIndexType()!]
      : member.getCallSignatures().map((signature) => signature.getReturnType())
    return inside.some((inner) => inner && holdsTree(inner, library, depth + 1))
  })
}

/** The names and types of the members that the library has declared. */
export function ownMembers(type: ts.Type, { checker, modules }: Library): [string, ts.Type][] {
  return membersOf(type)
    .flatMap((member) => member.getProperties())
    .filter(({ declarations }) => declarations?.some((at) => modules.has(at.getSourceFile())))
    .map((member) => [member.name, checker.getTypeOfSymbol(member)])
}

/** The path to each function that takes a tree, also in its options. That of `useToast().show` is `().show`. */
export function callsWithTree(type: ts.Type, library: Library, depth = 0): string[] {
  const signatures = membersOf(type).flatMap((member) => member.getCallSignatures())
  // A function from trees to a tree is a component, or has a warning of its own.
  if (depth > MAX_DEPTH || (signatures.length && holdsTree(type, library))) return []
  const takesTree = signatures
    .flatMap((signature) =>
      signature.parameters.map((_, at) => signature.getTypeParameterAtPosition(at)),
    )
    .flatMap((given) => [given, ...ownMembers(given, library).map(([, member]) => member)])
    .some((given) => holdsTree(given, library))
  if (takesTree) return ['']
  const inner = [
    ...ownMembers(type, library).map(([name, member]) => [`.${name}`, member] as const),
    ...signatures.map((signature) => ['()', signature.getReturnType()] as const),
  ]
  const paths = inner.flatMap(([step, member]) =>
    callsWithTree(member, library, depth + 1).map((path) => step + path),
  )
  return [...new Set(paths)]
}
