// Tailwind, for a project that has set it up through Vite and not through PostCSS.

import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import type { AtRule, Root } from 'postcss'
import { findInstalled } from '../../read/installed'

/** What is used here of the two packages that Tailwind's Vite plugin is made of. */
interface Source {
  base: string
  pattern: string
  negated?: boolean
}
interface Engine {
  compile(
    css: string,
    options: { base: string; shouldRewriteUrls: true; onDependency(path: string): void },
  ): Promise<{ root: Source | 'none' | null; sources: Source[]; build(classes: string[]): string }>
  optimize(css: string): { code: string }
}
type Scanner = new (options: { sources: Source[] }) => { scan(): string[]; files: string[] }

const DIRECTIVE =
  /^(apply|config|custom-variant|plugin|reference|source|tailwind|theme|utility|variant)$/

export const importsTailwind = ({ name, params }: AtRule): boolean =>
  name === 'import' && /^["']tailwindcss["'/]/.test(params)

export const mayUseTailwind = (css: string): boolean =>
  /@(?!media|layer|font-face|keyframes|supports|container|property)|theme\(|--(spacing|alpha)\(/.test(
    css,
  )

export function usesTailwind(root: Root): boolean {
  const isFound = (test: boolean): false | undefined => (test ? false : undefined)
  return (
    root.walkAtRules((rule) => isFound(importsTailwind(rule) || DIRECTIVE.test(rule.name))) ===
      false ||
    root.walkDecls(({ value }) => isFound(/(\btheme|--spacing|--alpha)\(/.test(value))) === false
  )
}

/** Returns `undefined` if the project has no `@tailwindcss/vite`. It looks for classes in all but `out`. */
export async function compileTailwind(
  css: string,
  path: string,
  { root, out, inputs }: { root: string; out: string; inputs: Set<string> },
): Promise<string | undefined> {
  const plugin = findInstalled('@tailwindcss/vite', join(root, 'package.json'))
  if (!plugin) return undefined
  const require = createRequire(join(plugin, 'package.json'))
  const engine = require('@tailwindcss/node') as Engine
  const compiler = await engine.compile(css, {
    base: dirname(path),
    shouldRewriteUrls: true,
    onDependency: (file) => inputs.add(file),
  })
  const start = compiler.root === 'none' ? [] : [compiler.root ?? { base: root, pattern: '**/*' }]
  const sources = [...start, ...compiler.sources, { base: out, pattern: '**/*', negated: true }]
  const scanner = new (require('@tailwindcss/oxide') as { Scanner: Scanner }).Scanner({
    sources: sources.map((source) => ({ negated: false, ...source })),
  })
  const classes = scanner.scan()
  for (const file of scanner.files) inputs.add(file)
  return engine.optimize(compiler.build(classes)).code
}
