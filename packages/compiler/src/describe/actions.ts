// Server functions and form actions need React itself.
import ts from 'typescript'
import { problemAt } from '../common/diagnostics'
import { walk } from '../common/syntax'
import type { Library } from '../read/program'
import { membersOf } from './types'

export function checkActions({ modules, checker }: Library): void {
  for (const file of modules.keys())
    walk(file, (node) => {
      if (ts.isExpressionStatement(node) && /^.use server.$/.test(node.expression.getText()))
        throw problemAt(
          node,
          "'use server' works only in React. Take the function as a prop, and let the app pass it.",
        )
      const isAction =
        ts.isJsxAttribute(node) &&
        /^(formA|a)ction$/.test(node.name.getText()) &&
        /^[a-z]+$/.test(node.parent.parent.tagName.getText())
      const types = isAction ? membersOf(checker.getTypeAtLocation(node)) : []
      if (types.length && types.every((type) => type.getCallSignatures().length))
        throw problemAt(node, 'a function as a form action works only in React. Use onSubmit.')
    })
}
