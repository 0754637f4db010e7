// Joins style sheets with all that they import.

import { resolve } from 'node:path'
import { build, type BuildFailure, type BuildOptions, type Message } from 'esbuild'
import ts from 'typescript'
import { Problem, shown } from '../../common/problem'
import { parse } from '../../common/specifiers'
import { walk } from '../../common/syntax'
import { INLINE_LIMIT } from './assets'
import { stylePlugin, type StyleContext } from './plugin'

export interface Styles {
  /** The CSS of each list of sheets. */
  bundles: string[]
  /** The files that each sheet imports. */
  graph: Map<string, string[]>
  /** For each CSS module, the class that each of its names stands for. */
  classes: Record<string, string>[]
}

function describeMessage({ text, location, detail }: Message): string {
  if (detail instanceof Problem) return detail.message
  if (!location) return text
  // The bundler has seen only what Sass has made of the file.
  const place = /\.s[ac]ss$/.test(location.file) ? '' : `:${location.line}:${location.column + 1}`
  return `${shown(location.file)}${place}: ${text}`
}

function run(options: BuildOptions, { inputs }: StyleContext) {
  return build({
    ...options,
    // esbuild would keep the one that it was loaded in.
    absWorkingDir: process.cwd(),
    bundle: true,
    write: false,
    metafile: true,
    charset: 'utf8',
    logLevel: 'silent',
    tsconfigRaw: '{}',
    conditions: ['style'],
    mainFields: ['style', 'browser', 'module', 'main'],
  }).catch((error: Partial<BuildFailure>) => {
    if (!error.errors) throw error
    for (const { location } of error.errors) if (location) inputs.add(resolve(location.file))
    throw new Problem([...new Set(error.errors.map(describeMessage))].join('\n'))
  })
}

/** One sheet as text. An asset of up to `limit` bytes becomes a data URL. */
export async function bundleSheet(
  path: string,
  context: StyleContext,
  limit: number,
): Promise<string> {
  const plugins = [stylePlugin(context, limit)]
  const { outputFiles } = await run(
    { entryPoints: [path], minifyWhitespace: true, plugins },
    context,
  )
  return outputFiles[0]!.text
}

function classesIn(code: string): Record<string, string> {
  const classes: [string, string][] = []
  walk(parse('classes.js', code), (node) => {
    if (ts.isPropertyAssignment(node) && ts.isStringLiteralLike(node.initializer))
      classes.push([(node.name as ts.Identifier).text, node.initializer.text])
  })
  return Object.fromEntries(classes)
}

/** All in one run, since that is what keeps the classes of two CSS modules apart. */
export async function bundleStyles(
  lists: string[][],
  modules: string[],
  context: StyleContext,
): Promise<Styles> {
  if (!lists.flat().length && !modules.length) return { bundles: [], graph: new Map(), classes: [] }
  const quote = JSON.stringify
  const entries = [
    ...lists.map((paths) =>
      paths.map((path) => `@import ${quote(`sheet:${encodeURI(path)}`)};`).join('\n'),
    ),
    ...modules.map((path) => `export { default } from ${quote(`sheet:${encodeURI(path)}`)}`),
  ]
  const { outputFiles, metafile } = await run(
    {
      entryPoints: entries.map((_, index) => ({ in: `entry:${index}`, out: `${index}` })),
      outdir: '.',
      allowOverwrite: true,
      splitting: true,
      format: 'esm',
      plugins: [
        {
          name: 'vdtree-entries',
          setup(bundler) {
            bundler.onResolve({ filter: /^(entry|sheet):/ }, ({ path }) => ({
              path: decodeURI(path.slice(6)),
              namespace: path.startsWith('entry') ? 'entry' : 'file',
            }))
            bundler.onLoad({ filter: /^/, namespace: 'entry' }, ({ path }) => ({
              contents: entries[+path],
              loader: +path < lists.length ? 'css' : 'js',
            }))
          },
        },
        stylePlugin(context, INLINE_LIMIT),
      ],
    },
    context,
  )
  const texts = new Map(outputFiles.map((file) => [file.path, file]))
  const textOf = (name: string): string => texts.get(resolve(name))!.text
  const graph = Object.entries(metafile.inputs).map(
    ([path, { imports }]) => [resolve(path), imports.map((one) => resolve(one.path))] as const,
  )
  return {
    bundles: lists.map((_, index) => textOf(`${index}.css`)),
    graph: new Map(graph),
    classes: modules.map((_, index) => classesIn(textOf(`${lists.length + index}.js`))),
  }
}
