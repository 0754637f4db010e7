// Which modules get a copy whose JSX is React's, and what keeps a library from having any.

import ts from 'typescript'
import { placeOf } from '../../common/diagnostics'
import { specifiersOf } from '../../common/specifiers'
import { vdtreeImports, walk } from '../../common/syntax'
import { findBuilt } from '../../read/built'
import { isRuntime } from '../../read/own'
import type { Library } from '../../read/program'
import { traitsOf, type Traits } from './traits'

export const REACT_RUNTIME = 'vdtree-react/#compiled'

/** Ends the name of a copy, and its id in the bundler. */
export const COPY = '.react'
export const COPY_ID = '?react'

export const isCopy = (path: string): boolean => path.endsWith(`${COPY}.js`)
export const originalOf = (path: string): string => path.replace(`${COPY}.js`, '.js')

interface Findings extends Traits {
  makesNodes: boolean
  /** The library's own modules that it imports. */
  imports: string[]
  /** Why its library cannot be compiled for React, with the place. */
  fallback: string | undefined
}

function isNodeType(type: ts.Type): boolean {
  return type.isUnionOrIntersection() ? type.types.some(isNodeType) : type.symbol?.name === 'VNode'
}

/** Whether a node reads a member that vdtree's nodes have, and React's elements do not have or have otherwise. */
function looksInside(node: ts.Node, checker: ts.TypeChecker): string | undefined {
  const isMember = ts.isPropertyAccessExpression(node)
  const isTest = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword
  const isBinding = ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
  if (!isMember && !isBinding && !isTest) return undefined
  const [key, holder] = isMember
    ? [node.name, node.expression]
    : isTest
      ? [node.left, node.right]
      : [(node as ts.BindingElement).propertyName ?? (node as ts.BindingElement).name, node.parent]
  const name = (key as ts.Identifier).text
  if (!/^(tag|props|children|key)$/.test(name) || holder.kind === ts.SyntaxKind.ThisKeyword)
    return undefined
  const type = checker.getTypeAtLocation(holder)
  // With no types, a component's own `tag` prop is no node's.
  const isOfProps =
    /^(props|p)$/.test(holder.getText()) || (isBinding && isOfComponent(holder.parent))
  const isUnknown = type.flags & ts.TypeFlags.Any && /^(tag|props)$/.test(name) && !isOfProps
  return isNodeType(type) || isUnknown ? `it reads the ${name} of what may be a node` : undefined
}

function isOfComponent(node: ts.Node): boolean {
  return ts.isParameter(node) && !ts.isCallExpression(node.parent.parent)
}

/** Whether a file is of another package that is built on vdtree, and whose source is not the library's. */
function isOfKindred(path: string, { names, program, modules }: Library): boolean {
  if (names.isOfProject(path) || modules.has(program.getSourceFile(path)!)) return false
  const { dependencies, peerDependencies } = names.packageAt(path)?.[1] ?? {}
  return Object.keys({ ...dependencies, ...peerDependencies }).some(isRuntime)
}

function examine(file: ts.SourceFile, library: Library): Findings {
  const { checker, resolve } = library
  const used = new Set(vdtreeImports(file).values())
  const found: Findings = {
    makesNodes: used.has('h') || used.has('createElement'),
    ...traitsOf(file),
    imports: [],
    fallback: undefined,
  }
  const refuse = (at: number | ts.Node, reason: string | undefined): void =>
    void (found.fallback ??=
      reason && `${placeOf(file, typeof at === 'number' ? at : at.getStart())}: ${reason}`)
  for (const { text, start } of specifiersOf(file)) {
    const path = resolve(text, file.fileName).resolvedModule?.resolvedFileName
    if (path) found.imports.push(path)
    const isOwn = /^[./#]/.test(text)
    if (isRuntime(text) && !/^vdtree(\/(html|jsx-runtime))?$/.test(text))
      refuse(start, `it imports ${text}, which works on vdtree's own nodes`)
    else if (
      !isOwn &&
      !isRuntime(text) &&
      (findBuilt(text, file.fileName) || (path && isOfKindred(path, library)))
    )
      refuse(start, `it shares its nodes with ${text}`)
  }
  walk(file, (node) => {
    found.makesNodes ||= ts.isJsxOpeningLikeElement(node) || ts.isJsxFragment(node)
    if (!found.fallback) refuse(node, looksInside(node, checker))
  })
  return found
}

export interface Plan {
  copied: Set<ts.SourceFile>
  traits: Traits
  /** Why there are no copies, with the place. */
  fallback: string | undefined
}

export function planCopies(library: Library): Plan {
  const files = [...library.modules.keys()]
  const all = files.map((file) => library.kept(file, 'for React', () => examine(file, library)))
  const fallback = all.find((one) => one.fallback)?.fallback
  const importers = new Map<string, ts.SourceFile[]>()
  all.forEach(({ imports }, at) => {
    for (const path of imports) importers.set(path, [...(importers.get(path) ?? []), files[at]!])
  })
  const copied = new Set(fallback ? [] : files.filter((_, at) => all[at]!.makesNodes))
  for (const { fileName } of copied)
    for (const other of importers.get(fileName) ?? []) copied.add(other)
  const any = (trait: keyof Traits): boolean => all.some((one) => one[trait])
  const traits = {
    lends: any('lends'),
    hasMarkup: any('hasMarkup'),
    hidesCalls: any('hidesCalls'),
    hasDefaults: any('hasDefaults'),
  }
  return { copied, traits, fallback }
}
