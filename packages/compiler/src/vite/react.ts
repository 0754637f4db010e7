import MagicString from 'magic-string'
import ts from 'typescript'
import { traitsOf } from '../transform/react/traits'
import { Purity } from '../transform/react/purity'
import { ReactRewrite } from '../transform/react/rewrite'
import { checkerFor } from './templates'

/** One module as the build compiles it for React, with the tags that it leaves to the interpreter. */
export function withReact(
  code: string,
  path: string,
  runtime: string,
): { text: MagicString; left: string[] } {
  const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest, true, ts.ScriptKind.TSX)
  const [text, checker, traits] = [new MagicString(code), checkerFor(file), traitsOf(file)]
  const purity = new Purity(checker, traits.hidesCalls || traits.hasDefaults)
  const rewrite = new ReactRewrite(file, text, checker, runtime, purity, traits).run()
  rewrite.finish()
  return { text, left: rewrite.obstacles.map(([tag]) => tag) }
}
