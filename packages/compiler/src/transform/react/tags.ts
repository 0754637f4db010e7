// What a tag that is an expression can be.

import ts from 'typescript'
import { isComponentTag, vdtreeName } from '../templates/proofs'
import { makerFor } from './elements'

export type TagKind =
  /** One of vdtree's components. */
  | 'component'
  | 'fragment'
  /** `slotsOf` looks for its node. */
  | 'node'
  /** The name of an element with nothing peculiar to it. */
  | 'spread'
  /** That, or a component of vdtree's or of React's. */
  | 'anyTag'
  /** The name of any element. */
  | 'open'

const EMPTY = ts.TypeFlags.Undefined | ts.TypeFlags.Null | ts.TypeFlags.BooleanLiteral

export function kindOfTag(tag: ts.Expression, names: string[], checker: ts.TypeChecker): TagKind {
  const name = vdtreeName(tag, checker)
  if (name === 'Fragment' || name === 'Slot') return name === 'Slot' ? 'node' : 'fragment'
  if (isComponentTag(tag as ts.JsxTagNameExpression, checker)) return 'component'
  const own = checker.getTypeAtLocation(tag)
  const type = checker.getBaseConstraintOfType(own) ?? own
  const members = (type.isUnion() ? type.types : [type]).filter(({ flags }) => !(flags & EMPTY))
  const isName = (one: ts.Type): boolean =>
    one.isStringLiteral() && makerFor(one.value, names) === 'spread'
  const isComponent = (one: ts.Type): boolean =>
    !!(one.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))
  if (members.every(isName)) return 'spread'
  return members.every((one) => isName(one) || isComponent(one)) ? 'anyTag' : 'open'
}
