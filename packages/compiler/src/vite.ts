import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { createFilter, normalizePath, version, type FilterPattern, type Plugin } from 'vite'
import { HOT_RUNTIME, withHotReload } from './vite/hot'
import { compileJsx } from './vite/jsx'
import { builtDependencies, libraries } from './vite/libraries'
import { COMPILED_RUNTIME, withTemplates } from './vite/templates'

export interface PluginOptions {
  /** The files that hold vdtree components: globs from Vite's root, or regular expressions. */
  include: FilterPattern
  /** Files among those to leave alone. `node_modules` by default. */
  exclude?: FilterPattern
  /** `false` leaves JSX as ordinary calls. By default it is compiled to templates. */
  optimize?: boolean
}

const RULES = '\0virtual:vdtree-rules'

const runtime = (name: string): string =>
  readFileSync(new URL(`runtime/${name}.js`, import.meta.url), 'utf8').replace(
    /\/\/# sourceMappingURL=.*/g,
    '',
  )

/**
 * Compiles the JSX of the included files to vdtree's, and hot-reloads their components with their state kept.
 *
 * @example
 * export default { plugins: [vdtree({ include: 'src/ui/**' }), react()] }
 */
export default function vdtree(options: PluginOptions): Plugin[] {
  if (!options?.include)
    throw new Error(
      "vdtree: say which files hold the components, as in vdtree({ include: 'src/ui/**' }).",
    )
  let root: string
  let isIncluded: (path: string) => boolean

  const hot: Plugin = {
    name: 'vdtree:hot',
    apply: 'serve',
    enforce: 'pre',
    resolveId: (id) => (id === HOT_RUNTIME ? `\0${id}` : undefined),
    load: (id) => (id === `\0${HOT_RUNTIME}` ? runtime('hot') : undefined),
    transform(code, id) {
      // On the server too, so that both sides have the same tree, and so the same ids.
      const text =
        /\.m?[jt]sx?$/.test(id) &&
        isIncluded(id) &&
        withHotReload(code, id, normalizePath(relative(root, id)))
      return text
        ? { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
        : undefined
    },
  }

  /** A file that imports the run time. The root of the app may not be able to import vdtree. */
  let user: string | undefined
  const templates: Plugin = {
    name: 'vdtree:templates',
    enforce: 'pre',
    resolveId(id, importer, settings) {
      if (importer !== `\0${COMPILED_RUNTIME}`)
        return id === COMPILED_RUNTIME ? `\0${id}` : undefined
      return id === './rules.js' ? RULES : this.resolve(id, user, settings)
    },
    load(id) {
      if (id === RULES) return runtime('rules')
      return id === `\0${COMPILED_RUNTIME}` ? runtime('compiled') : undefined
    },
    transform(code, id) {
      const text = /\.[jt]sx$/.test(id) && isIncluded(id) && withTemplates(code, id)
      if (!text) return undefined
      user = id
      return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) }
    },
  }

  const transform = (code: string, id: string): ReturnType<typeof compileJsx> | undefined =>
    /\.[jt]sx$/.test(id) && isIncluded(id) ? compileJsx(code, id) : undefined

  const scanWithEsbuild = {
    name: 'vdtree:scan',
    setup(bundler: {
      onLoad(options: object, load: (file: { path: string }) => unknown): void
    }): void {
      bundler.onLoad({ filter: /\.[jt]sx$/ }, ({ path }) => {
        const result = transform(readFileSync(path, 'utf8'), normalizePath(path))
        return result && { contents: result.code }
      })
    },
  }

  const jsx: Plugin = {
    name: 'vdtree:jsx',
    enforce: 'pre',
    config: (config) => ({
      optimizeDeps: {
        // Found only later, these would make Vite reload the page. In a linked vdtree, one left out would be a second copy.
        include: builtDependencies(config.root).length
          ? []
          : [
              'vdtree',
              'vdtree/target',
              'vdtree/jsx-runtime',
              'vdtree/jsx-dev-runtime',
              'vdtree/html',
            ],
        // The scan for dependencies would otherwise look for React's JSX runtime.
        ...(parseInt(version) < 8
          ? { esbuildOptions: { plugins: [scanWithEsbuild] } }
          : { rolldownOptions: { plugins: [{ name: 'vdtree:scan', transform }] } }),
      },
    }),
    configResolved(config) {
      root = config.root
      isIncluded = createFilter(options.include, options.exclude ?? /\/node_modules\//, {
        resolve: root,
      })
    },
    transform,
    // The directive has done its work by the time that the bundler warns of it.
    onLog: (_, { code, message }) =>
      !(code === 'MODULE_LEVEL_DIRECTIVE' && message.includes('use no memo')),
  }
  return [libraries(), hot, ...(options.optimize === false ? [] : [templates]), jsx]
}
