// Code that is nested so deeply that reading it overflows the stack.

import ts from 'typescript'
import { Problem, shown } from '../common/problem'
import { parse } from '../common/specifiers'
import { readText } from './text'

/** An overflow with less than this is a fault of ours. */
const DEEP = 400

const isOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack')

/** `file:line` of the outermost JSX or expression that is too deep, if there is one. */
function deepPlaceIn(path: string): string | undefined {
  let file: ts.SourceFile
  try {
    file = parse(path, readText(path) ?? '', false)
  } catch (error) {
    return isOverflow(error) ? shown(path) : undefined
  }
  const found = file.statements.find((statement) => {
    let level: ts.Node[] = [statement]
    for (let depth = 0; depth < DEEP; depth++) {
      const next: ts.Node[] = []
      for (const node of level) node.forEachChild((child) => void next.push(child))
      level = next
    }
    return level.length > 0
  })
  const line = found && file.getLineAndCharacterOfPosition(found.getStart(file)).line + 1
  return line ? `${shown(path)}:${line}` : undefined
}

/** The problem behind an overflow, if one of `inputs` has it, and else the error itself. */
export function explainOverflow(error: unknown, inputs: Set<string>): unknown {
  const paths = isOverflow(error) ? [...inputs].filter((path) => /\.m?[jt]sx?$/.test(path)) : []
  const place = paths.map(deepPlaceIn).find(Boolean)
  return place
    ? new Problem(
        `${place}: this is nested too deeply. Move its inner parts into components or variables.`,
      )
    : error
}
