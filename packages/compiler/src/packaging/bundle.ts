import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { build, type BuildFailure, type Message, type Metafile, type Plugin } from 'esbuild'
import ts from 'typescript'
import { Problem, shown } from '../problem'
import { dependenciesOf, packageOf, type Project } from '../project/manifest'
import { isRuntime } from '../project/own'
import { ROOT_MARK, urlAt, type Assets } from '../styles/assets'
import { stylePlugin } from '../styles/plugin'
import { STYLE_FILE, styleReader } from '../styles/source'
import { mapSpecifiers, specifierFor, type Files } from './files'
import { withoutMemo } from './no-memo'
import type { Sources } from './optimize'
import type { Library } from './program'
import { ownRuntime } from './sharing'

export interface Bundle {
  assets: Assets
  /** Each entry's CSS. */
  styles: string[]
  graph: Metafile['inputs']
  warnings: string[]
}

function loading({ texts }: Sources, { manifest }: Project): Plugin {
  const own = new Map([...texts].map(([file, text]) => [realpathSync(file.fileName), text]))
  const declared = dependenciesOf(manifest)
  return {
    name: 'vdtree-sources',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind, pluginData }) => {
        const isExternal =
          isRuntime(path) || isBuiltin(path) || Object.hasOwn(declared, packageOf(path))
        // A dependency's CSS and assets join ours, as a server cannot import them.
        const isCode = !pluginData && kind !== 'import-rule' && !STYLE_FILE.test(path)
        return isExternal && isCode ? { external: true } : undefined
      })
      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
        const contents = own.get(path)
        const loader = path.endsWith('.tsx') ? 'tsx' : path.endsWith('ts') ? 'ts' : 'jsx'
        return contents === undefined ? undefined : { contents, loader }
      })
    },
  }
}

/** The settings that change what the bundler does, in a file that it is sure to understand. */
function plainTsConfig({ program }: Library): string {
  const {
    paths,
    baseUrl,
    pathsBasePath,
    experimentalDecorators,
    useDefineForClassFields,
    verbatimModuleSyntax,
    target,
  } = program.getCompilerOptions()
  return JSON.stringify({
    compilerOptions: {
      jsx: 'react-jsx',
      jsxImportSource: 'vdtree',
      baseUrl: baseUrl ?? (paths && pathsBasePath),
      paths,
      experimentalDecorators,
      verbatimModuleSyntax,
      useDefineForClassFields: useDefineForClassFields ?? target! >= ts.ScriptTarget.ES2022,
    },
  })
}

function describeMessage({ text, location, detail }: Message, kind = ''): string {
  if (detail instanceof Problem) return detail.message
  // From the build of a sheet that is imported as text.
  if (detail?.errors)
    return (detail as BuildFailure).errors.map((inner) => describeMessage(inner)).join('\n')
  if (!location) return kind + text
  // The bundler has seen only what Sass has made of the file.
  const place = /\.s[ac]ss$/.test(location.file) ? '' : `:${location.line}:${location.column + 1}`
  return `${shown(location.file)}${place}: ${kind}${text}`
}

/** An asset's URL comes from a module beside it, where the path is known. */
function withAssetModules(path: string, text: string, files: Files): string {
  if (!text.includes(ROOT_MARK)) return text
  return mapSpecifiers(text, (specifier) => {
    if (!specifier.startsWith(ROOT_MARK)) return specifier
    const asset = specifier.slice(ROOT_MARK.length)
    files.set(`${asset}.js`, `export default ${urlAt(asset, asset)}\n`)
    return specifierFor(path, `${asset}.js`)
  })
}

/**
 * Adds the library's JavaScript under `lib/`. Each module is an entry, and so gets a chunk of its
 * own, which a user's bundler can leave out whole.
 */
export async function addBundle(
  library: Library,
  sources: Sources,
  project: Project,
  out: string,
  files: Files,
  inputs: Set<string>,
): Promise<Bundle> {
  const scratch = mkdtempSync(join(tmpdir(), 'vdtree-'))
  const tsconfig = join(scratch, 'tsconfig.json')
  const assets: Assets = new Map()
  const read = styleReader(project.root, inputs)
  try {
    writeFileSync(tsconfig, plainTsConfig(library))
    const { outputFiles, metafile, warnings } = await build({
      entryPoints: [...library.modules].map(([file, out]) => ({ in: file.fileName, out })),
      outdir: join(out, 'lib'),
      tsconfig,
      bundle: true,
      splitting: true,
      write: false,
      metafile: true,
      format: 'esm',
      target: 'es2022',
      platform: 'neutral',
      mainFields: ['browser', 'module', 'main'],
      sourcemap: 'linked',
      logLevel: 'silent',
      charset: 'utf8',
      plugins: [
        stylePlugin({ read, assets, inputs, tsconfig }),
        loading(sources, project),
        ownRuntime,
      ],
    })
    for (const input in metafile.inputs)
      if (!/node_modules|^\w{2,}:/.test(input)) inputs.add(resolve(input))
    const outputs = new Map(
      outputFiles.map((file) => [relative(out, file.path).replaceAll('\\', '/'), file]),
    )
    for (const [path, file] of outputs)
      if (!/\.css(\.map)?$/.test(path))
        files.set(
          path,
          path.endsWith('.js') ? withAssetModules(path, withoutMemo(file.text), files) : file.text,
        )
    return {
      assets,
      styles: [...library.entries.values()].flatMap(
        (file) => outputs.get(`lib/${library.modules.get(file)}.css`)?.text ?? [],
      ),
      graph: metafile.inputs,
      warnings: warnings
        .filter(({ pluginName }) => pluginName)
        .map((one) => describeMessage(one, 'warning: ')),
    }
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>
    for (const { location } of errors ?? []) if (location) inputs.add(resolve(location.file))
    throw errors
      ? new Problem([...new Set(errors.map((one) => describeMessage(one)))].join('\n'))
      : error
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}
