// Where React's code looks inside children, which most hosts keep opaque. It reads the bundle, and so sees dependencies too.
import ts from 'typescript'
import { walk } from '../../common/syntax'
import { componentsIn, titleOf, type Export } from '../../describe/model'
import { reachIn } from '../../describe/reach'
import type { Warning } from '../../describe/warnings'
import type { Library } from '../../read/program'
import type { TargetName } from '../../read/targets'
import type { Transformed } from '../../transform'
import { sourceOf } from '../../transform/from-react/unsupported'

/** Vue's slots can be counted and refilled. */
const OPAQUE: TargetName[] = ['svelte', 'solid', 'angular', 'element']

interface Finding {
  at: ts.Node
  targets: TargetName[]
  /** What the code does, and what comes of it. */
  text: [does: string, result: string]
}

const isCallOf = (node: ts.Node, pattern: RegExp): node is ts.CallExpression =>
  ts.isCallExpression(node) &&
  !ts.isCallExpression(node.expression) &&
  node.expression.end - node.expression.pos < 99 &&
  pattern.test(node.expression.getText())

/** Whether a `Children.map` only puts each child into a component, which does as well for all of them at once. */
function onlyWraps({ expression, arguments: [, visit] }: ts.CallExpression): boolean {
  if (!expression.getText().endsWith('.map') || !visit || !ts.isFunctionLike(visit)) return false
  return (
    visit.parameters.length === 1 &&
    !/cloneElement|\.(props|type)\b|(jsxs?|createElement)\(["']/.test(visit.getText())
  )
}

/** Whether a call only takes the first child, or asks if there is more than one. */
function wantsOne({ parent, expression }: ts.CallExpression): boolean {
  if (ts.isElementAccessExpression(parent)) return parent.argumentExpression.getText() === '0'
  return (
    expression.getText().endsWith('.count') &&
    ts.isBinaryExpression(parent) &&
    /^[01]$/.test(parent.right.getText())
  )
}

function findIn(code: ts.Node, isOwn: boolean): Finding | undefined {
  const text = code.getText()
  if (!/Children|Slottable/.test(text)) return undefined
  // What takes a single child, to add its own props to it, works with any host's element.
  const isSlot = !isOwn && /cloneElement/.test(text) && /Children\.(only|count)/.test(text)
  let found: Finding | undefined
  walk(code, (at) => {
    if (
      isCallOf(at, /(jsxs?|createElement)\S*$/) &&
      /Slottable\S*$/.test(at.arguments[0]?.getText() ?? '')
    )
      found ??= {
        at,
        targets: OPAQUE,
        text: [
          'add content inside the child of asChild',
          'That content would stand after the child instead',
        ],
      }
    if (
      isSlot ||
      !isCallOf(at, /\bChildren\S*\.(map|forEach|toArray|count)$/) ||
      (!isOwn && (onlyWraps(at) || wantsOne(at)))
    )
      return
    found = /\.(props|type)\b/.test(text.replaceAll('this.props', ''))
      ? {
          at,
          targets: ['vue', ...OPAQUE],
          text: [
            'read the types or props of its children',
            "It would find none in a host's markup",
          ],
        }
      : {
          at,
          targets: OPAQUE,
          text: ['go through its children one by one', 'It would get them all as one child'],
        }
  })
  return found
}

export function findOpaque(exports: Export[], library: Library, { files }: Transformed): Warning[] {
  const reachOf = reachIn(files, new Set(), () => true)
  const findings = new Map<ts.Node, Finding | undefined>()
  const seen = new Set<string>()
  return componentsIn(exports).flatMap((item) => {
    const { from, component, declaration } = item
    const start = [`lib/${library.modules.get(from.module)}.js`, from.path[0] ?? '*'] as const
    // The parts of one object share their reach.
    if (
      !component.props.some(({ name }) => name === 'children') ||
      seen.size === seen.add(`${start}`).size
    )
      return []
    const name = from.path.length > 1 ? `a part of ${item.words[0]}` : titleOf(item)
    const node = library.modules.has(declaration.getSourceFile()) ? declaration : from.module
    const takesChild =
      from.path.length > 1 || component.props.some(({ name }) => name === 'asChild')
    const said = new Set<string>()
    return reachOf(...start).code.flatMap(([path, code]) => {
      if (!findings.has(code)) findings.set(code, findIn(code, !path.startsWith('lib/_deps/')))
      const { at, targets, text } = findings.get(code) ?? {}
      if (!at || (text![0].includes('asChild') && !takesChild)) return []
      if (said.size === said.add(text![0]).size) return []
      return {
        node,
        targets: targets!,
        text: `${name} may ${text![0]}, at ${sourceOf(at, files, library)}. ${text![1]}.`,
      }
    })
  })
}
