import ts from 'typescript'
import { walk } from '../common/syntax'
import { isReactElement } from './react'

const INVALID_TAG = 2786

/** TypeScript's error for a tag that is a React component, in words that say what to do. */
export function explainTag(diagnostic: ts.Diagnostic, program: ts.Program): ts.Diagnostic {
  const { code, file, start, length = 0 } = diagnostic
  if (code !== INVALID_TAG || !file) return diagnostic
  let tag: ts.Node | undefined
  walk(file, (node) => node.end === start! + length && node.getStart() === start && (tag ??= node))
  const type = program.getTypeChecker().getTypeAtLocation(tag ?? file)
  const renders = type
    .getConstructSignatures()
    .flatMap((one) => one.getReturnType().getProperty('render') ?? [])
  const results = [
    type,
    ...renders.map((render) => program.getTypeChecker().getTypeOfSymbol(render)),
  ]
    .flatMap((one) => one.getCallSignatures())
    .map((signature) => signature.getReturnType())
  if (!results.some((result) => (result.isUnion() ? result.types : [result]).some(isReactElement)))
    return diagnostic
  const messageText = `${tag!.getText()} is a React component, which a vdtree component cannot use as a tag. Write this library in React and build it with --from react, or use a version that needs no framework: an icon's SVG can be JSX, or raw() of a ?raw import.`
  return { ...diagnostic, messageText }
}
