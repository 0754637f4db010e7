import { basename } from 'node:path'
import MagicString from 'magic-string'
import ts from 'typescript'
import { placeOf } from '../diagnostics'
import { vdtreeCall, vdtreeImports, walk } from '../syntax'
import type { ReactNeed } from '../templates/print'
import { hasPlainState, vdtreeName } from '../templates/proofs'
import { Rewrite } from '../templates/rewrite'
import type { Library } from './program'

const COMPILED = 'vdtree-compiler/#compiled'

/** A library's modules as the bundler gets them. */
export interface Sources {
  texts: Map<ts.SourceFile, string>
  /** What each template needs in React, by its id. */
  needs: Map<string, Set<ReactNeed>>
  /** A line for each part that has not been compiled. */
  obstacles: string[]
}

/** Compiles the JSX if `optimize` is set, and marks the calls that only make a component, so that a bundler can drop unused ones. */
function prepare(file: ts.SourceFile, checker: ts.TypeChecker, optimize: boolean): Sources {
  const text = new MagicString(file.text)
  const rewrite = optimize ? new Rewrite(file, text, checker, COMPILED) : undefined
  walk(file, (node) => {
    const maker = vdtreeCall(node, vdtreeImports(file)) ?? ''
    if (!/^(withState|memo|lazy|createContext|createState|derive)$/.test(maker)) return
    const { expression } = node as ts.CallExpression
    if (
      rewrite &&
      vdtreeName(expression, checker) === 'withState' &&
      hasPlainState(node as ts.CallExpression, checker)
    )
      text.update(
        expression.getStart(),
        expression.end,
        rewrite.imported('withPlainState', 'vdtree/#built'),
      )
    text.prependRight(node.getStart(), '/* @__PURE__ */ ')
  })
  rewrite?.finish()
  const map = text.generateMap({
    source: basename(file.fileName),
    includeContent: true,
    hires: true,
  })
  return {
    texts: new Map([[file, `${text}\n//# sourceMappingURL=${map.toUrl()}`]]),
    needs: new Map(rewrite?.needs),
    obstacles: [...(rewrite?.obstacles ?? [])].map(
      ([what, { node, reason }]) =>
        `${placeOf(file, node.getStart())}: ${what} is not compiled: ${reason}.`,
    ),
  }
}

export function prepareSources({ modules, checker, kept }: Library, optimize: boolean): Sources {
  const all = [...modules.keys()].map((file) =>
    kept(file, `source ${optimize}`, () => prepare(file, checker, optimize)),
  )
  return {
    texts: new Map(all.flatMap(({ texts }) => [...texts])),
    needs: new Map(all.flatMap(({ needs }) => [...needs])),
    obstacles: all.flatMap(({ obstacles }) => obstacles),
  }
}
