// What `--explain` prints: each component's cost to a consumer, and what has kept any part from being compiled.

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { gzipSync } from 'node:zlib'
import { build, type Plugin } from 'esbuild'
import { componentsIn, titleOf } from './describe/model'
import { whyGeneral } from './emit/features'
import { quote, type Context } from './emit/module'
import type { TargetName } from './read/targets'
import type { Transformed } from './transform'
import { aligned, kilobytes } from './report'

type Compile = (text: string, options: object) => { js: { code: string } }

/** Compiles the run time's Svelte files with the author's own Svelte, if they have one. */
function sveltePlugin(entry: string): Plugin | undefined {
  let svelte: Record<'compile' | 'compileModule', Compile>
  try {
    svelte = createRequire(entry)('svelte/compiler')
  } catch {
    return undefined
  }
  return {
    name: 'svelte',
    setup: (bundler) =>
      bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, ({ path }) => ({
        contents: svelte[path.endsWith('.js') ? 'compileModule' : 'compile'](
          readFileSync(path, 'utf8'),
          { filename: path },
        ).js.code,
      })),
  }
}

/** An app that uses one component, or `undefined` if the target has no file for it. */
function appFor(name: string, target: TargetName, { files }: Context): string | undefined {
  const folder = target === 'dom' || target === 'ssr' ? 'trees' : target
  const path = `${folder}/components/${name}.js`
  if (!files.has(path)) return undefined
  const renderer = { dom: 'renderToDom', ssr: 'toHtmlString' }[target as string]
  return `export * as component from ${quote(`./${path}`)}${renderer ? `\nexport { ${renderer} } from './${target}/index.js'` : ''}`
}

async function sizeOf(contents: string, out: string, plugins: Plugin[]): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: out },
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    packages: 'external',
    define: { 'process.env.NODE_ENV': '"production"', ngServerMode: 'false' },
    logLevel: 'silent',
    plugins,
  })
  return kilobytes(gzipSync(outputFiles[0]!.contents, { level: 9 }).length)
}

export async function explain(
  context: Context,
  { sources, forReact }: Transformed,
  entry: string,
  out: string,
): Promise<string> {
  const { targets, exports, needsOf } = context
  const svelte = sveltePlugin(entry)
  const rows = [['', ...targets]]
  const [causes, interpreted]: [string[], string[]] = [[], []]
  for (const item of componentsIn(exports)) {
    const name = titleOf(item)
    const sizes = targets.map((target) => {
      const app = appFor(item.name, target, context)
      return !app || (target === 'svelte' && !svelte)
        ? '-'
        : sizeOf(app, out, svelte ? [svelte] : [])
    })
    rows.push([name, ...(await Promise.all(sizes))])
    const needs = needsOf(item)
    const [cause, inReact] = [whyGeneral(item, needs), context.react.needsOf?.(item).general]
    if (cause) causes.push(`  ${name}: ${cause}`)
    if (inReact) interpreted.push(`  ${name}: ${inReact}`)
  }
  return [
    'Each component alone, with the run time that it needs and without the framework; minified and gzipped:',
    ...aligned(rows),
    ...(targets.includes('svelte') && !svelte ? ['Install svelte to see its column.'] : []),
    ...(causes.length
      ? ['\nOutside React, these bring the code that shows any element, because of:', ...causes]
      : []),
    ...(sources.obstacles.length ? ['', ...sources.obstacles] : []),
    ...(interpreted.length
      ? ['\nIn React, these bring the interpreter, because of:', ...interpreted]
      : []),
    ...(forReact?.obstacles.length ? ['', ...forReact.obstacles] : []),
  ].join('\n')
}
