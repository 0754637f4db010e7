// What a TypeScript type is made of.
import ts from 'typescript'
import type { Library } from '../read/program'
import { isReactElement } from '../read/react'
import type { Prop } from './model'

export const isUnknown = ({ flags }: ts.Type): boolean =>
  !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown))

export function membersOf(type: ts.Type): readonly ts.Type[] {
  return (type.isUnion() ? type.types : [type]).filter(
    ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.Never)),
  )
}

/** Whether a type is that of what the library's JSX gives. */
export const isTree = (type: ts.Type, library: Library): boolean =>
  library.isReact ? isReactElement(type) : type === library.typeNamed('Tree')

export function typeName(members: readonly ts.Type[]): Prop['type'] {
  const has = (type: ts.Type, flags: number): boolean =>
    !!(type.flags & flags) || (type.isIntersection() && type.types.some((part) => has(part, flags)))
  // Only an attribute is parsed, and where text is allowed it should stay text.
  if (members.some((type) => has(type, ts.TypeFlags.StringLike))) return 'String'
  if (members.length && members.every((type) => has(type, ts.TypeFlags.NumberLike))) return 'Number'
  if (members.length && members.every((type) => has(type, ts.TypeFlags.BooleanLike)))
    return 'Boolean'
  return 'Object'
}
