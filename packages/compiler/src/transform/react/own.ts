// Which declarations React has of its own, and which all hosts share.

import ts from 'typescript'
import { walk } from '../../common/syntax'
import { namesIn } from '../../describe/reach'
import { REACT_RUNTIME } from './copies'
import { partsOf, subjectIn, type Copies, type Name } from './graph'

/** The parts of a declaration that run when its module is loaded. */
function atLoad(node: ts.Node, visit: (node: ts.Node) => void): void {
  if (ts.isFunctionLike(node)) return
  visit(node)
  ts.forEachChild(node, (child) => atLoad(child, visit))
}

export function assignedIn(node: ts.Node): string[] {
  const names: string[] = []
  walk(node, (inner) => {
    const isAssignment =
      ts.isBinaryExpression(inner) &&
      inner.operatorToken.kind >= ts.SyntaxKind.FirstAssignment &&
      inner.operatorToken.kind <= ts.SyntaxKind.LastAssignment
    const isStep =
      (ts.isPrefixUnaryExpression(inner) || ts.isPostfixUnaryExpression(inner)) &&
      (inner.operator === ts.SyntaxKind.PlusPlusToken ||
        inner.operator === ts.SyntaxKind.MinusMinusToken)
    const target = isAssignment ? inner.left : isStep && inner.operand
    if (target && !ts.isPropertyAccessExpression(target) && !ts.isElementAccessExpression(target))
      names.push(...namesIn(target).names)
  })
  return names
}

/** Whether a declaration may hold state of its own. `isShared` says that plain exports can reach it. */
function holdsState(copies: Copies, name: Name, isShared: boolean): boolean {
  const [path] = partsOf(name)
  let found = false
  const makesState = (other: Name): boolean =>
    /^vdtree (createState|createContext|derive)$/.test(other)
  for (const top of copies.nodesOf(name))
    atLoad(top, (node) => {
      const isContainer = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)
      found ||= ts.isNewExpression(node) || (isContainer && isShared)
      if (!ts.isCallExpression(node)) return
      const callees = copies.namesIn(path, node.expression)
      // A constant element that shows itself needs the interpreter's limit on depth.
      if (callees.some((callee) => callee.startsWith(REACT_RUNTIME)))
        found ||= copies.reach(copies.namesIn(path, node)).has(name)
      else if (callees.some((callee) => callee.startsWith('lib/')) && isShared) found = true
      // Only what the callee makes itself counts, and not the state that it refers to.
      else
        found ||= [...callees, ...callees.flatMap((callee) => copies.referencesOf(callee))].some(
          makesState,
        )
    })
  return found
}

/** The declarations that stay in their copies. `plain` has the exports that all hosts get as they are. */
export function findOwn(copies: Copies, plain: Name[]): Set<Name> {
  const all = [...copies.modules].flatMap(([path, { declarations }]) =>
    [...declarations.keys()].map((local): Name => `${path} ${local}`),
  )
  const users = new Map<Name, Name[]>()
  for (const name of all)
    for (const other of copies.referencesOf(name))
      users.set(other, [...(users.get(other) ?? []), name])
  const ofPlain = copies.reach(plain)
  const variables = new Set<Name>()
  for (const [path, { declarations, effects }] of copies.modules)
    for (const node of [...declarations.values(), effects].flat())
      for (const local of assignedIn(node))
        if (declarations.has(local)) variables.add(`${path} ${local}`)

  const makers = [...users.keys()].filter((name) => name.startsWith(REACT_RUNTIME))
  function spreadFromMakers(isShared: (name: Name) => boolean): Set<Name> {
    const found = new Set(makers)
    for (const name of found)
      for (const user of users.get(name) ?? [])
        if (!found.has(user) && !isShared(user)) found.add(user)
    return found
  }
  const stateful = [...spreadFromMakers(() => false)].filter(
    (name) => variables.has(name) || holdsState(copies, name, ofPlain.has(name)),
  )
  // What is put in a registry, as by `names.set(Card, 'card')`, must be the one that is looked up.
  const shared = new Set(stateful)
  const pin = (path: string, top: ts.Node): void =>
    atLoad(top, (node) => {
      const isValue =
        ts.isIdentifier(node) && (node.parent as ts.CallExpression).expression !== node
      if (isValue) for (const name of copies.namesIn(path, node)) shared.add(name)
    })
  for (const name of stateful) for (const top of copies.nodesOf(name)) pin(partsOf(name)[0], top)
  for (const [path, { effects, declarations }] of copies.modules)
    for (const top of effects)
      if (ts.isExpressionStatement(top) && !declarations.has(subjectIn(top)!)) pin(path, top)
  return spreadFromMakers((name) => shared.has(name))
}
