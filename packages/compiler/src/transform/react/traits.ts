import ts from 'typescript'
import { vdtreeImports, walk } from '../../common/syntax'
import { isCallable } from './purity'

/** What a module's code depends on in the library as a whole. */
export interface Traits {
  /** It has `AsChild`, which needs an element's props as they were written. */
  lends: boolean
  /** It has markup or code, which is read otherwise in SVG. */
  hasMarkup: boolean
  /** Reading a member may run some of its code. */
  hidesCalls: boolean
  /** It has `defaultProps`, which only an instance fills in. */
  hasDefaults: boolean
}

/** Whether a module has code that runs where no call is written. */
function hidesCalls(file: ts.SourceFile): boolean {
  let found = false
  if (
    /\bget\s+[\w[#'"]|\bget\s*[(:]|Proxy|toString|valueOf|Symbol\.|function\s*\*|\*\s*\[/.test(
      file.text,
    )
  )
    walk(file, (node) => {
      const isHidden =
        ts.isGetAccessor(node) ||
        (isCallable(node) && !!node.asteriskToken) ||
        (ts.isMethodDeclaration(node) && /^(toString|valueOf|\[Symbol)/.test(node.name.getText()))
      const isMade = ts.isIdentifier(node) && /^(Proxy|definePropert(y|ies))$/.test(node.text)
      let calls = isMade
      if (isHidden) walk(node, (inner) => (calls ||= ts.isCallExpression(inner)))
      found ||= calls
    })
  return found
}

export function traitsOf(file: ts.SourceFile): Traits {
  const used = new Set(vdtreeImports(file).values())
  return {
    lends: used.has('AsChild'),
    hasMarkup: used.has('raw') || /<(style|script|foreignObject|desc)\b/.test(file.text),
    hidesCalls: hidesCalls(file),
    hasDefaults: /\bdefaultProps\b/.test(file.text),
  }
}
