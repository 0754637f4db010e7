import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join, resolve } from 'node:path'
import vdtree, { type PluginOptions } from 'vdtree-compiler/vite'
import type { Plugin, UserConfig } from 'vite'
import { builtPlugin, SERVER } from './built'
import { own } from './own-files'
import { isFromReact } from './project'

export interface WorkbenchOptions extends Partial<PluginOptions> {
  /** Uses the library's exports as its consumers do, through what `vdtree build` makes of them. It reads `vdtree` in `package.json`. */
  built?: boolean
  /** Installed hosts to leave out. */
  without?: ('react' | 'svelte' | 'vue' | 'solid' | 'angular' | 'element')[]
  /** The files whose exports the page shows: a glob from Vite's root. */
  examples?: string
}

/** A git install has those packages in folders of other names, and Vitest goes by the path. */
const IN_GIT_INSTALL = /vdtree-packages\/packages\/(workbench|target-(svelte|solid|angular))\//

const ANGULAR = [
  '@angular/common',
  '@angular/compiler',
  '@angular/core',
  '@angular/platform-browser',
]

/** Each host's file, what must be installed for it, and what of that Vite must bundle ahead. */
const HOSTS = [
  { file: 'dom', needs: [], bundled: [] },
  {
    file: 'react',
    needs: ['vdtree-react', 'react', 'react-dom'],
    bundled: ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'react-dom/server'],
  },
  {
    file: 'svelte',
    needs: ['vdtree-svelte', 'svelte'],
    bundled: ['svelte', 'svelte/attachments', 'svelte/events'],
  },
  { file: 'vue', needs: ['vdtree-vue', 'vue'], bundled: ['vue', 'vue/server-renderer'] },
  { file: 'solid', needs: ['vdtree-solid', 'solid-js'], bundled: ['solid-js'] },
  { file: 'angular', needs: ['vdtree-angular', ...ANGULAR], bundled: ANGULAR },
  { file: 'element', needs: ['vdtree-element'], bundled: [] },
]

const HOSTS_ID = 'virtual:vdtree-hosts'
const EXAMPLES_ID = 'virtual:vdtree-examples'
const PAGE_URL = '/@vdtree-workbench'

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width" />
    <link rel="icon" href="data:," />
  </head>
  <body><script type="module" src="${PAGE_URL}"></script></body>
</html>`

const quote = JSON.stringify
const isTest = (): boolean => !!process.env.VITEST

function isInstalled(name: string, { resolve }: NodeJS.Require): boolean {
  if (!process.versions.pnp)
    return resolve.paths(name)!.some((folder) => existsSync(join(folder, name, 'package.json')))
  // Yarn's Plug'n'Play has no such folders.
  try {
    return !!resolve(`${name}/package.json`)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_PACKAGE_PATH_NOT_EXPORTED'
  }
}

function hostsPlugin(without: readonly string[], built: boolean, installed: typeof HOSTS): Plugin {
  let require: NodeJS.Require
  let compilesSvelte: boolean
  let isReact: boolean
  const has = (name: string): boolean => isInstalled(name, require)

  /** The code of a host's item in `consumers`. Without a shadow root, a custom element has nothing to hydrate. */
  function consumerOf(file: string): string {
    const hasServer =
      isTest() && file !== 'element' && (file !== 'angular' || has('@angular/platform-server'))
    const server = /svelte|solid|angular/.test(file) ? SERVER + file : own(`consumer/${file}.js`)
    return `{ consumer: ${file}Consumer${hasServer ? `, loadServer: () => import(${quote(server)})` : ''} }`
  }

  /** What compiled Svelte may import. Left out, one would be a second Svelte. */
  function svelteInternals(): string[] {
    const paths = installed.some(({ file }) => file === 'svelte')
      ? Object.keys(require('svelte/package.json').exports)
      : []
    return paths
      .filter((path) => /^\.\/internal\/(?!server)/.test(path))
      .map((path) => `svelte${path.slice(1)}`)
  }

  return {
    name: 'vdtree:hosts',
    enforce: 'pre',
    config(config): UserConfig & { test: object } {
      require = createRequire(resolve(config.root ?? '.', 'package.json'))
      isReact = isFromReact(config.root)
      if (isReact && !built)
        throw new Error(
          'vdtree: a library that is written in React needs workbench({ built: true }).',
        )
      const found = HOSTS.filter(({ file, needs }) => !without.includes(file) && needs.every(has))
      installed.splice(0, Infinity, ...found)
      const { test = {} } = config as {
        test?: { environment?: string; browser?: { enabled?: boolean } }
      }
      const needsDocument = !test.environment && !test.browser?.enabled && has('jsdom')
      const unbundled = ['vdtree-workbench', 'vdtree-svelte', 'vdtree-solid', 'vdtree-angular']
      const solidWeb = has('@solidjs/web') ? '@solidjs/web' : 'solid-js/web'
      const hasSolid = installed.some(({ file }) => file === 'solid')
      return {
        define: {
          __VUE_OPTIONS_API__: 'true',
          __VUE_PROD_DEVTOOLS__: 'false',
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
          ...config.define,
        },
        resolve: {
          dedupe: ['react', 'react-dom', 'svelte', 'vue', 'solid-js', '@angular/core'],
          alias: has('@solidjs/web') ? { 'solid-js/web': solidWeb } : {},
          // Svelte and Solid would otherwise give a test their servers' code.
          ...(isTest() && { conditions: ['browser'] }),
        },
        optimizeDeps: {
          include: [
            ...installed.flatMap(({ bundled }) => bundled),
            ...svelteInternals(),
            ...(hasSolid ? [solidWeb] : []),
          ],
          exclude: unbundled,
        },
        test: {
          ...(needsDocument && { environment: 'jsdom' }),
          server: {
            deps: {
              inline: [...unbundled, IN_GIT_INSTALL, 'svelte', 'esm-env', /solid-js|@solidjs/],
            },
          },
        },
      }
    },
    configResolved({ plugins }) {
      compilesSvelte = !plugins.some(({ name }) => name.startsWith('vite-plugin-svelte'))
    },
    resolveId: (id) => (id === HOSTS_ID ? `\0${id}` : undefined),
    load(id) {
      if (id !== `\0${HOSTS_ID}`) return undefined
      const files = installed.map(({ file }) => file)
      const imports = files.map(
        (file) =>
          `import { host as ${file} } from ${quote(own(`hosts/${file}.js`))}\n` +
          (built
            ? `import { consumer as ${file}Consumer } from ${quote(own(`consumer/${file}.js`))}\n`
            : ''),
      )
      const reader = isReact
        ? `export * as fromReact from ${quote(own('from-react.js'))}`
        : 'export const fromReact = undefined'
      return `${imports.join('')}${reader}
export const hosts = [${files}]
export const consumers = ${built ? `[${files.map(consumerOf)}]` : undefined}`
    },
    // vdtree-svelte and our own Svelte app are source. Compiling it here spares an author Svelte's own plugin.
    transform(code, id) {
      const [filename, isModule] =
        /^.*(?:-|workbench\/)svelte\/[^?]*\.svelte(\.js)?(?=$|\?v=)/.exec(id) ?? []
      if (!compilesSvelte || !filename) return undefined
      const compiler = require('svelte/compiler') as typeof import('svelte/compiler')
      const { js } = compiler[isModule ? 'compileModule' : 'compile'](code, { filename })
      return { code: js.code, map: js.map.toString() }
    },
  }
}

function pagePlugin(examples: string): Plugin {
  let root: string
  return {
    name: 'vdtree:page',
    apply: 'serve',
    enforce: 'pre',
    config: (config) =>
      existsSync(resolve(config.root ?? '.', 'index.html'))
        ? undefined
        : { optimizeDeps: { entries: [examples] } },
    configResolved: (config) => void (root = config.root),
    resolveId(id, importer, options) {
      if (id === PAGE_URL) return this.resolve(own('page.js'), importer, options)
      return id === EXAMPLES_ID ? `\0${id}` : undefined
    },
    load(id) {
      if (id !== `\0${EXAMPLES_ID}`) return undefined
      const glob = [`/${examples.replace(/^\.?\//, '')}`, '!**/node_modules/**']
      return `export const modules = import.meta.glob(${quote(glob)}, { eager: true })
export const title = ${quote(basename(root))}
export const pattern = ${quote(examples)}`
    },
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const path = request.url!.split('?')[0]!
        const isHome = path === server.config.base && !existsSync(join(root, 'index.html'))
        if (!isHome && path !== `${server.config.base}examples`) return next()
        server
          .transformIndexHtml('/index.html', PAGE)
          .then((html) => response.setHeader('content-type', 'text/html').end(html), next)
      })
    },
  }
}

/**
 * vdtree's Vite plugin, with a page that shows the examples in each installed host, and the set-up for `eachHost`.
 *
 * @example
 * export default { plugins: [workbench()] }
 */
export default function workbench({
  examples = '**/*.examples.{jsx,tsx}',
  without = [],
  built = false,
  ...options
}: WorkbenchOptions = {}): Plugin[] {
  // React's JSX is Vite's to compile.
  const compiler = vdtree({
    include: './**',
    exclude: [/\/node_modules\//, 'dist/**'],
    ...options,
  }).map((plugin): Plugin => ({
    ...plugin,
    apply: ({ root }, { command }) => !isFromReact(root) && (plugin.apply ?? command) === command,
  }))
  const installed: typeof HOSTS = []
  const hosts = [
    hostsPlugin(without, built, installed),
    ...(built ? [builtPlugin(() => installed.map(({ file }) => file), isTest())] : []),
  ]
  return isTest()
    ? [...hosts, ...compiler.filter(({ name }) => name !== 'vdtree:hot')]
    : [...hosts, pagePlugin(examples), ...compiler]
}
