// A copy of the package under `cjs/`, for Jest. Node and bundlers get the ES modules even from
// `require`, so that a program has one state however it loads them.

import { transform, type TransformFailure } from 'esbuild'
import MagicString from 'magic-string'
import ts from 'typescript'
import { parse } from '../common/specifiers'
import { walk } from '../common/syntax'
import type { Exports } from '../emit/module'
import { specifierFor, type Files } from '../common/files'

/** Svelte's modules must stay source, for its compiler. Both hosts' pick their platform by the package's `imports`. */
const NOT_CONVERTED = /^((server\/)?(svelte|solid)\/|runtime\/(shared\/)?vdtree-(svelte|solid))/

/** By the module's path. A watch converts only what has changed. */
const converted = new Map<string, [from: string, to: string]>()

/** The assets are beside the ES module, so `import.meta` is that one's. */
function withFileUrl(path: string, text: string): string {
  if (!text.includes('import.meta')) return text
  const url = `new URL(${JSON.stringify(specifierFor(`cjs/${path}`, path))}, require('node:url').pathToFileURL(__filename).href).href`
  const result = new MagicString(text)
  walk(parse(path, text), (node) => {
    if (ts.isMetaProperty(node) && node.name.text === 'meta')
      result.update(node.getStart(), node.end, `Object({ url: ${url} })`)
  })
  return `${result}`
}

async function convert(path: string, text: string): Promise<string> {
  const [from, to] = converted.get(path) ?? []
  if (from === text) return to!
  const { code } = await transform(withFileUrl(path, text), {
    format: 'cjs',
    charset: 'utf8',
    logLevel: 'silent',
    minifyWhitespace: true,
    lineLimit: 120,
    supported: { 'dynamic-import': false },
  })
  converted.set(path, [text, code])
  return code
}

/** Returns the exports with their `require` conditions, or `undefined` if a module cannot be CommonJS. */
export async function addCommonJs(
  files: Files,
  exports: Exports,
  imports: object | undefined,
): Promise<Exports | undefined> {
  const copies: Files = new Map([
    ['package.json', `${JSON.stringify({ type: 'commonjs', imports }, null, 2)}\n`],
  ])
  const modules = [...files].filter(([path]) => path.endsWith('.js') && !NOT_CONVERTED.test(path))
  try {
    await Promise.all(
      modules.map(async ([path, text]) => copies.set(path, await convert(path, text))),
    )
  } catch (error) {
    if (!(error as TransformFailure).errors?.[0]?.text.includes('Top-level await')) throw error
    return undefined
  }
  for (const [path, text] of files) if (/\.d\.c?ts$/.test(path)) copies.set(path, text)

  function withRequire({ node, ...to }: Record<string, unknown>): object {
    const { types, default: module } = to as Record<string, string | undefined>
    const path = module!.slice(2)
    if (NOT_CONVERTED.test(path))
      copies.set(path, `module.exports = require('${specifierFor(`cjs/${path}`, path)}')\n`)
    const copy = (file: string | undefined): string | undefined => file?.replace('./', './cjs/')
    const require = path.endsWith('.js')
      ? { types: copy(types), module, 'module-sync': module, default: copy(module) }
      : { types: copy(types), default: module }
    return { node: node && withRequire(node as typeof to), require, ...to }
  }
  const entries = Object.entries(exports).map(([name, to]) => [
    name,
    typeof to === 'string' ? to : withRequire(to),
  ])
  for (const path of [...copies.keys()].sort()) files.set(`cjs/${path}`, copies.get(path)!)
  return Object.fromEntries(entries)
}
