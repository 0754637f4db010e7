import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import vdtree, { type PluginOptions } from 'vdtree-compiler/vite'
import { normalizePath, type Plugin, type UserConfig } from 'vite'

export interface WorkbenchOptions extends Partial<PluginOptions> {
  /** Installed hosts to leave out. */
  without?: ('react' | 'svelte' | 'vue' | 'solid' | 'angular' | 'element')[]
  /** The files whose exports the page shows: a glob from Vite's root. */
  examples?: string
}

/** A git install has those packages in folders of other names, and Vitest goes by the path. */
const IN_GIT_INSTALL = /vdtree-packages\/packages\/(workbench|target-(svelte|solid|angular))\//

const ANGULAR = ['@angular/compiler', '@angular/core', '@angular/platform-browser']

/** Each host's file, what must be installed for it, and what of that Vite must bundle ahead. */
const HOSTS = [
  { file: 'dom', needs: [], bundled: [] },
  {
    file: 'react',
    needs: ['vdtree-react', 'react', 'react-dom'],
    bundled: ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client'],
  },
  {
    file: 'svelte',
    needs: ['vdtree-svelte', 'svelte'],
    bundled: ['svelte', 'svelte/attachments', 'svelte/events'],
  },
  { file: 'vue', needs: ['vdtree-vue', 'vue'], bundled: ['vue'] },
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

const own = (name: string): string =>
  normalizePath(fileURLToPath(new URL(`${name}.js`, import.meta.url)))
const quote = JSON.stringify

function hostsPlugin(without: readonly string[]): Plugin {
  let require: NodeJS.Require
  let installed: typeof HOSTS
  let compilesSvelte: boolean
  const has = (name: string): boolean =>
    require.resolve.paths(name)!.some((folder) => existsSync(join(folder, name, 'package.json')))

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
      installed = HOSTS.filter(({ file, needs }) => !without.includes(file) && needs.every(has))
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
          ...(process.env.VITEST && { conditions: ['browser'] }),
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
      const imports = installed.map(
        ({ file }) => `import { host as ${file} } from ${quote(own(`hosts/${file}`))}\n`,
      )
      return `${imports.join('')}export const hosts = [${installed.map(({ file }) => file)}]`
    },
    // vdtree-svelte is source. Compiling it here spares an author Svelte's own plugin.
    transform(code, id) {
      const [filename, isModule] = /^.*-svelte\/[^?]*\.svelte(\.js)?(?=$|\?v=)/.exec(id) ?? []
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
      if (id === PAGE_URL) return this.resolve(own('page'), importer, options)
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
  ...options
}: WorkbenchOptions = {}): Plugin[] {
  const compiler = vdtree({ include: './**', exclude: [/\/node_modules\//, 'dist/**'], ...options })
  return process.env.VITEST
    ? [hostsPlugin(without), ...compiler.filter(({ name }) => name !== 'vdtree:hot')]
    : [hostsPlugin(without), pagePlugin(examples), ...compiler]
}
