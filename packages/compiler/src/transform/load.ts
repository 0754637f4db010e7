// Each module as JavaScript, for the bundler.

import { realpathSync } from 'node:fs'
import { basename } from 'node:path'
import { transform, type TransformFailure } from 'esbuild'
import MagicString from 'magic-string'
import type { SourceDescription } from 'rolldown'
import ts from 'typescript'
import { Problem, shown } from '../common/problem'
import { parse } from '../common/specifiers'
import { isInstalledFile } from '../read/installed'
import { readText } from '../read/text'
import { assetOf } from './assets'
import { mayHaveIdioms, rewriteIdioms, type IdiomSetting } from './idioms'
import { COPY_ID } from './react/copies'
import { REQUIRED, type Setting } from './resolve'
import { withMap, type Sources } from './sources'

/** What `require` gives for a package: its default export if it is CommonJS too, and else all its exports. */
function required(specifier: string): string {
  return `import * as all from ${JSON.stringify(specifier)}
const isWhole = (main) => Object.keys(all).every((name) => /^(default|module.exports)$/.test(name) || name in Object(main))
module.exports = all.default && isWhole(all.default) ? all.default : { __esModule: true, ...all }`
}

/** The settings that change what TypeScript compiles to. */
function optionsOf({ program }: Setting['library']): string {
  const {
    experimentalDecorators,
    verbatimModuleSyntax,
    useDefineForClassFields,
    target,
    jsxImportSource,
  } = program.getCompilerOptions()
  return JSON.stringify({
    compilerOptions: {
      jsx: 'react-jsx',
      jsxImportSource,
      experimentalDecorators,
      verbatimModuleSyntax,
      useDefineForClassFields: useDefineForClassFields ?? target! >= ts.ScriptTarget.ES2022,
    },
  })
}

/** By path. A watch compiles only what has changed. */
const compiled = new Map<string, [from: string, to: Promise<SourceDescription>]>()

function compile(id: string, text: string, tsconfigRaw: string): Promise<SourceDescription> {
  const path = id.replace(COPY_ID, '')
  const loader = path.endsWith('.tsx') ? 'tsx' : path.endsWith('ts') ? 'ts' : 'jsx'
  const run = (): Promise<SourceDescription> =>
    transform(text, {
      loader,
      tsconfigRaw,
      sourcefile: basename(path),
      sourcemap: true,
      target: 'es2022',
      charset: 'utf8',
      logLevel: 'silent',
    }).then(
      ({ code, map }) => ({ code, map, moduleType: 'js' }),
      ({ errors }: TransformFailure) => {
        const lines = errors.map(
          ({ location, text }) => `${shown(path)}:${location?.line}: ${text}`,
        )
        throw new Problem(lines.join('\n'))
      },
    )
  if (compiled.get(id)?.[0] !== tsconfigRaw + text) compiled.set(id, [tsconfigRaw + text, run()])
  return compiled.get(id)![1]
}

export function loader(
  { library, assets, inputs }: Setting,
  sources: Sources,
  forReact: Sources | undefined,
  idiomsFor: (text: string) => Promise<IdiomSetting>,
): (id: string) => Promise<SourceDescription | undefined> {
  const own = new Map([...sources.texts].map(([file, text]) => [realpathSync(file.fileName), text]))
  for (const [file, text] of forReact?.texts ?? [])
    own.set(realpathSync(file.fileName) + COPY_ID, text)
  const options = optionsOf(library)
  return async (id) => {
    const asset = assetOf(id)
    if (asset) return { code: await assets.load(...asset), moduleSideEffects: false }
    if (id.startsWith(REQUIRED))
      return { code: required(id.slice(REQUIRED.length)), moduleType: 'js' }
    if (id.startsWith('\0')) return undefined
    if (!isInstalledFile(id) && !id.endsWith(COPY_ID)) inputs.add(id)
    // Which of these a consumer may leave out is settled later.
    const path = id.replace(COPY_ID, '')
    const source = own.get(id) ?? own.get(path)
    if (source) return { ...(await compile(id, source, options)), moduleSideEffects: true }
    // The bundler would take a byte order mark for an error.
    if (id.endsWith('.json')) return { code: readText(id)!, moduleType: 'json' }
    const text = /\.[cm]?[jt]sx?$/.test(path) ? readText(path) : undefined
    if (text === undefined) return undefined
    const isPlain = path.endsWith('js') && isInstalledFile(id)
    if (!mayHaveIdioms(text))
      return isPlain ? { code: text, moduleType: 'js' } : compile(id, text, options)
    const result = new MagicString(text)
    rewriteIdioms(parse(path, text), result, await idiomsFor(text))
    return compile(id, withMap(result, path), options)
  }
}
