// The Vite plugin that serves the library as `vdtree build` makes it. Its files are in memory, in a folder that does not exist.

import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import { pathToFileURL } from 'node:url'
import { normalizePath, type Plugin, type ResolvedConfig, type ViteDevServer } from 'vite'
import { own } from './own-files'
import { isFromReact } from './project'
import { bundleServer } from './servers'

interface Preview {
  files: Map<string, string>
  modules: Map<string, string>
  warnings: string[]
}

/** The compiler's `#preview`. */
export interface Compiler {
  preview(request: object, inputs: Set<string>): Promise<Preview>
  esbuild: typeof import('esbuild').build
  RUNTIME_NAMES: string[]
}

/** The packages with no main export. */
const ENTRIES: Record<string, string> = {
  'vdtree-compiler': '/vite',
  'vdtree-compat': '/package.json',
}

const BUILT = 'virtual:vdtree-built/'
export const SERVER = 'virtual:vdtree-server/'
const SVELTE_APP = 'virtual:vdtree-svelte-app'

function loadCompiler(): Promise<Compiler> {
  const file = createRequire(import.meta.url).resolve('vdtree-compiler/vite')
  return import(pathToFileURL(createRequire(file).resolve('#preview')).href)
}

/** All that the page of examples takes from a build. The library's own modules and styles come from their source. */
function wrappersOf({ files }: Preview): string {
  const isWrapper = (path: string): boolean => /^(?!lib\/|element\/styles\/).*\.js$/.test(path)
  return JSON.stringify([...files].filter(([path]) => isWrapper(path)))
}

/**
 * A test gets the built modules under the names of their sources, so that it shares their state, and can mock them.
 * The page of examples keeps the sources, which hot reload can replace at once.
 */
export function builtPlugin(targetsOf: () => string[], isTest: boolean): Plugin {
  let config: ResolvedConfig
  let server: ViteDevServer | undefined
  let folder: string
  /** Only the built modules of such a library run outside React, so its page of examples gets those too. */
  let isReact: boolean
  let building: Promise<Preview> | undefined
  const [inputs, served] = [new Set<string>(), new Set<string>()]

  async function build(): Promise<Preview> {
    const { root, logger } = config
    const cache = join(root, 'node_modules/.vdtree')
    const request = { root, cache, targets: targetsOf(), optimize: isTest && undefined }
    const built = await (await loadCompiler()).preview(request, inputs)
    for (const warning of built.warnings) logger.warnOnce(warning)
    const modules = [...built.modules].map(([path, file]) => [normalizePath(path), file] as const)
    // The build's own module is no file of the project's.
    return {
      ...built,
      modules: new Map(modules.filter(([path]) => !path.startsWith(normalizePath(cache)))),
    }
  }

  const latest = (): Promise<Preview> => (building ??= build())

  function invalidate(): void {
    for (const { moduleGraph } of Object.values(server?.environments ?? {}))
      for (const id of served) {
        const module = moduleGraph.getModuleById(id)
        if (module) moduleGraph.invalidateModule(module)
      }
  }

  /** The page keeps the last wrappers while the library has an error, and reloads only if they change. */
  async function refreshPage(last: Promise<Preview>): Promise<void> {
    const before = await last.catch(() => undefined)
    if (building !== last) return
    const next = build()
    const current = (building = before ? next.catch(() => before) : next)
    const after = await next.catch((error) => config.logger.error(error.message))
    if (!after || (before && !isReact && wrappersOf(before) === wrappersOf(after))) return
    await current
    invalidate()
    server?.ws.send({ type: 'full-reload' })
  }

  const idOf = (file: string, { modules }: Preview): string =>
    [...modules].find(([, other]) => other === file)?.[0] ?? folder + file

  /** The file of the package that is served under an id. */
  async function fileOf(id: string | undefined): Promise<string | undefined> {
    if (id?.startsWith(folder)) return id.slice(folder.length)
    const mayBeSource =
      (isTest || isReact) &&
      id &&
      /\.m?[jt]sx?$/.test(id) &&
      !/\/node_modules\/|\.(test|spec)\./.test(id)
    return mayBeSource ? (await latest()).modules.get(id) : undefined
  }

  let timer: NodeJS.Timeout | undefined
  return {
    name: 'vdtree:built',
    enforce: 'pre',
    config: {
      order: 'post',
      // The wrappers import files that no package exports, which must not become second copies.
      async handler({ optimizeDeps = {} }) {
        const { RUNTIME_NAMES } = await loadCompiler()
        optimizeDeps.include = optimizeDeps.include?.filter((name) => !/^vdtree(\/|$)/.test(name))
        return { optimizeDeps: { exclude: RUNTIME_NAMES } }
      },
    },
    configResolved(resolved) {
      config = resolved
      folder = `${resolved.root}/.vdtree/`
      isReact = isFromReact(resolved.root)
    },
    configureServer: (given) => void (server = given),
    watchChange(path) {
      if (!building || !inputs.has(join(path))) return
      if (isTest) return void ((building = undefined), invalidate())
      // After the hot update, which the build would hold up.
      clearTimeout(timer)
      timer = setTimeout(() => refreshPage(building!), 300)
    },
    // The page reloads once the library has been built again.
    hotUpdate: ({ file }) => (isReact && !isTest && inputs.has(join(file)) ? [] : undefined),
    async resolveId(source, importer, options) {
      if (source.startsWith(BUILT)) return `${folder}${source.slice(BUILT.length)}.js`
      if (source.startsWith(SERVER)) return `${folder}${source.slice(SERVER.length)}.server.js`
      if (source === SVELTE_APP) return own('../svelte/App.svelte')
      if (source.startsWith(folder)) return source
      if (source.startsWith('/.vdtree/')) return config.root + source
      const inRoot = (name: string): ReturnType<typeof this.resolve> =>
        this.resolve(name, `${config.root}/package.json`, options)
      const [, name, inner] = /^(vdtree[\w-]*)\/(#.*)/.exec(source) ?? []
      if (name === 'vdtree-element' && importer?.startsWith(folder))
        return this.resolve(own('consumer/define.js'))
      if (name) {
        const entry = await inRoot(name + (ENTRIES[name] ?? ''))
        return this.resolve(inner!, entry!.id.split('?')[0], options)
      }
      const file = await fileOf(importer)
      if (file === undefined) return undefined
      if (!source.startsWith('.')) return importer!.startsWith(folder) ? inRoot(source) : undefined
      const [built, target] = [await latest(), posix.join(posix.dirname(file), source)]
      return built.files.has(target) ? idOf(target, built) : undefined
    },
    async load(id) {
      const file = await fileOf(id)
      if (file === undefined) return undefined
      served.add(id)
      const built = await latest()
      const [, host] = /^(\w+)\.server\.js$/.exec(file) ?? []
      if (host)
        return bundleServer(
          host,
          config.root,
          built.files,
          (path) => idOf(path, built),
          await loadCompiler(),
        )
      const styles =
        (isTest || isReact) && built.files.has('style.css') ? "import './style.css'" : ''
      const more =
        file === 'faces.js'
          ? `\nexport const isTest = ${isTest}, tagEnding = '${targetsOf().includes('angular') ? '-element' : ''}'\n${styles}`
          : ''
      const code = built.files.get(file)?.replace(/^\/\/# sourceMappingURL=.*/m, '')
      return code === undefined
        ? undefined
        : { code: code + more, map: built.files.get(`${file}.map`) }
    },
  }
}
