import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { tmpdir } from 'node:os'
import { join, relative, resolve } from 'node:path'
import { build, type Options } from 'tsup'
import ts from 'typescript'
import { Problem, shown } from '../problem'
import { packageOf, type Project } from '../project/manifest'
import { checkUtf8 } from '../project/text'
import type { Files } from './files'
import type { Sources } from './optimize'
import type { Library } from './program'
import { isRuntime } from './runtime'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]
type Message = { text: string; location: { file: string; line: number; column: number } | null }

function loading({ texts }: Sources, { manifest }: Project): Plugin {
  const own = new Map([...texts].map(([file, text]) => [resolve(file.fileName), text]))
  const declared = {
    ...manifest.dependencies,
    ...manifest.optionalDependencies,
    ...manifest.peerDependencies,
  }
  return {
    name: 'vdtree-sources',
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, ({ path }) => {
        const isExternal = isRuntime(path) || isBuiltin(path) || packageOf(path) in declared
        // A dependency's CSS joins ours, as a server cannot import it.
        return isExternal && !path.endsWith('.css') ? { external: true } : undefined
      })
      bundler.onLoad({ filter: /\.[cm]?[jt]sx?$/ }, ({ path }) => {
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

function describeMessage({ text, location }: Message): string {
  return location
    ? `${shown(location.file)}:${location.line}:${location.column + 1}: ${text}`
    : text
}

/**
 * Adds the library's JavaScript under `lib/`, and its CSS as `style.css`. Each module is an entry,
 * and so gets a chunk of its own, which a user's bundler can leave out whole.
 */
export async function addBundle(
  library: Library,
  sources: Sources,
  project: Project,
  out: string,
  files: Files,
  inputs: Set<string>,
): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'vdtree-'))
  const tsconfig = join(scratch, 'tsconfig.json')
  const mainStyles = `lib/${library.modules.get(library.entry)}.css`
  let errors: Message[] = []

  const collect: Plugin = {
    name: 'vdtree-collect',
    setup: (bundler) =>
      bundler.onEnd((result) => {
        for (const input in result.metafile?.inputs)
          if (!input.includes('node_modules')) inputs.add(resolve(input))
        errors = result.errors
        // Taken away from tsup, so that it writes nothing.
        for (const { path, text } of result.outputFiles?.splice(0) ?? []) {
          const name = relative(out, path).replaceAll('\\', '/')
          if (name === mainStyles)
            files.set('style.css', text.replace(/\/\*# sourceMappingURL=.*\n?$/, ''))
          else if (!/\.css(\.map)?$/.test(name)) files.set(name, text)
        }
      }),
  }

  try {
    writeFileSync(tsconfig, plainTsConfig(library))
    await build({
      config: false,
      silent: true,
      entry: Object.fromEntries([...library.modules].map(([file, name]) => [name, file.fileName])),
      outDir: scratch,
      tsconfig,
      format: 'esm',
      target: 'es2022',
      platform: 'neutral',
      splitting: true,
      removeNodeProtocol: false,
      noExternal: [/./],
      // By each file's own extension, so that CSS modules work too.
      loader: { '.css': 'default' },
      esbuildPlugins: [loading(sources, project), collect],
      esbuildOptions(options) {
        // A path to an asset would be wrong once an app has bundled the library.
        const assets = Object.keys(options.loader!).map((extension) => [extension, 'dataurl'])
        Object.assign(options, {
          loader: {
            ...Object.fromEntries(assets),
            '.avif': 'dataurl',
            '.css': 'css',
            '.module.css': 'local-css',
          },
          outdir: join(out, 'lib'),
          outExtension: undefined,
          sourcemap: 'linked',
          logLevel: 'silent',
          charset: 'utf8',
          // React Compiler reaches a linked package, and would take its components for React's.
          banner: { js: "'use no memo';" },
        })
      },
    })
  } catch (error) {
    for (const { location } of errors) if (location) inputs.add(resolve(location.file))
    throw errors.length ? new Problem(errors.map(describeMessage).join('\n')) : error
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
  for (const input of inputs) if (input.endsWith('.css')) checkUtf8(input)
}
