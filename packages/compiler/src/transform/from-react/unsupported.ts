// Stops the build if the bundled code needs a part of React that vdtree-compat lacks.
import { readFileSync } from 'node:fs'
import { createRequire, SourceMap } from 'node:module'
import { join } from 'node:path'
import { parseSync } from 'rolldown/utils'
import ts from 'typescript'
import type { Files } from '../../common/files'
import { Problem, shown } from '../../common/problem'
import { parseKept } from '../../common/specifiers'
import { walk } from '../../common/syntax'
import { readModule } from '../../describe/reach'
import type { Manifest } from '../../read/manifest'
import { findOwn } from '../../read/own'
import type { Library } from '../../read/program'
import { readJson } from '../../read/text'

const COMPAT = 'vdtree-compat'

function exportsIn(folder: string, specifier: string): Set<string> {
  const { imports } = readJson<Manifest>(join(folder, 'package.json'))
  const path = join(folder, imports![specifier.slice(COMPAT.length + 1)] as string)
  const { staticExports } = parseSync(path, readFileSync(path, 'utf8')).module
  return new Set(
    staticExports.flatMap(({ entries }) => entries.map(({ exportName }) => exportName.name!)),
  )
}

/** The place in its source of a node in a bundled file. */
export function sourceOf(node: ts.Node, files: Files, { modules }: Library): string {
  const file = node.getSourceFile()
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart())
  const map = new SourceMap(JSON.parse(files.get(`${file.fileName}.map`)!))
  const { originalLine = 0 } = map.findEntry(line, character) as { originalLine?: number }
  const own = [...modules].find(([, name]) => file.fileName === `lib/${name}.js`)?.[0]
  return `${own ? shown(own.fileName) : file.fileName.replace('lib/_deps/', '').replace(/^_/, '@')}:${originalLine + 1}`
}

/** Whether a member of React is called, shown as a tag or extended. Any other mention may be a test for it. */
function isNeeded(node: ts.Node): boolean {
  const { parent } = node
  if (!ts.isCallExpression(parent)) return ts.isExpressionWithTypeArguments(parent)
  return (
    parent.expression === node ||
    (parent.arguments[0] === node && /(jsxs?|createElement)\S*$/.test(parent.expression.getText()))
  )
}

/** A package may call `findDOMNode` on a path that React 19's users never take. */
function isGoneFromReact(name: string, { entry }: Library): boolean {
  const require = createRequire(entry.fileName)
  try {
    return ['react', 'react-dom', 'react-dom/client'].every((id) => !(name in require(id)))
  } catch {
    return false
  }
}

export function checkSupported(files: Files, library: Library): void {
  const folder = findOwn(COMPAT, library.entry.fileName)
  if (!folder) throw new Problem(`--from react needs ${COMPAT}. Install it beside vdtree-compiler.`)
  const known = new Map<string, Set<string>>()
  const lacks = (from: string, name: string): boolean =>
    from.startsWith(COMPAT) &&
    !(known.get(from) ?? known.set(from, exportsIn(folder, from)).get(from)!).has(name)
  const problems = new Set<string>()
  for (const [path, text] of files) {
    if (!path.endsWith('.js') || !text.includes(COMPAT)) continue
    const { imports } = readModule(path, text)
    const mentions = new Map<string, ts.Node[]>()
    const named = new Map<string, ts.Node>()
    walk(parseKept(path, text), (node) => {
      const [from = '', name = ''] = (ts.isIdentifier(node) && imports.get(node.text)) || []
      const member = ts.isPropertyAccessExpression(node.parent ?? node)
        ? (node.parent as ts.PropertyAccessExpression)
        : undefined
      if (!from || member?.name === node) return
      if (name !== '*' && name !== 'default')
        return void (lacks(from, name) && named.set(name, node))
      if (member && lacks(from, member.name.text))
        mentions.set(member.name.text, [...(mentions.get(member.name.text) ?? []), member])
    })
    for (const [name, nodes] of mentions)
      if (nodes.every(isNeeded) && !isGoneFromReact(name, library)) named.set(name, nodes[0]!)
    for (const [name, node] of named)
      problems.add(
        `${sourceOf(node, files, library)}: React's ${name} is not supported outside React. Leave out the export that needs it, or write that without ${name}.`,
      )
  }
  if (problems.size) throw new Problem([...problems].sort().join('\n'))
}
