// React gets an element that may have events before hydration inside a component. One of the same
// name that may take its place needs that component too, or React would make the element anew.

import ts from 'typescript'
import { walk } from '../../common/syntax'
import { elementName, isJsx, type Tagged } from '../templates/source'
import { makerFor, namesOf } from './elements'

/** The statement of the component that a node is in. A helper has none, as its elements may end up in any. */
function componentOf(node: ts.Node): ts.Node | undefined {
  const top = ts.findAncestor(node, ({ parent }) => ts.isSourceFile(parent))!
  const named = ts.isVariableStatement(top) ? top.declarationList.declarations[0]! : top
  const name = ts.getNameOfDeclaration(named as ts.Declaration)?.getText() ?? ''
  return /^\p{Lu}/u.test(name) ? top : undefined
}

/** Gives the test for whether an element may take the place of an eventful one of its module. */
export function swapsIn(file: ts.SourceFile): (node: Tagged) => boolean {
  const eventful: [tag: string, component: ts.Node | undefined][] = []
  walk(file, (node) => {
    if (!isJsx(node) || ts.isJsxFragment(node)) return
    const tag = elementName(node)
    if (tag && makerFor(tag, namesOf(node)) === 'eventful') eventful.push([tag, componentOf(node)])
  })
  return (node) =>
    eventful.some(
      ([tag, component]) =>
        tag === elementName(node) && (!component || component === (componentOf(node) ?? component)),
    )
}
