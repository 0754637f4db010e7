// Svelte, Solid and Angular have other code for a server. A test runs that beside the browser's, as a bundle of its own.

import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, posix } from 'node:path'
import type { Plugin } from 'esbuild'
import type { Compiler } from './built'
import { own } from './own-files'

/** `idOf` gives Vite's id for a file of the package. */
export async function bundleServer(
  host: string,
  root: string,
  files: Map<string, string>,
  idOf: (file: string) => string,
  { esbuild }: Compiler,
): Promise<string> {
  const require = createRequire(join(root, 'package.json'))
  const plugin: Plugin = {
    name: 'vdtree',
    setup(bundler) {
      const inPackage = (path: string): object =>
        path.startsWith(`${host}/`) || path === `${host}.js`
          ? { path, namespace: 'built' }
          : { path: idOf(path), external: true }
      bundler.onResolve({ filter: /^virtual:vdtree-built\// }, ({ path }) =>
        inPackage(`${path.split('/')[1]}.js`),
      )
      bundler.onResolve({ filter: /^\./, namespace: 'built' }, ({ path, importer }) =>
        inPackage(posix.join(posix.dirname(importer), path)),
      )
      bundler.onResolve({ filter: /^virtual:vdtree-svelte-app$/ }, () => ({
        path: own('../svelte/App.svelte'),
      }))
      bundler.onResolve({ filter: /^vdtree/ }, ({ path }) => {
        const [name, inner] = path.split('/')
        // The library and its state are those of the test.
        if (name !== `vdtree-${host}`) return { path, external: true }
        return inner?.startsWith('#')
          ? { path: createRequire(require.resolve(name)).resolve(inner) }
          : undefined
      })
      // Under Yarn's Plug'n'Play, only the project itself may import its framework.
      bundler.onResolve(
        { filter: /^(svelte|solid-js|@solidjs|@angular)(\/|$)/ },
        ({ path, kind, resolveDir }) =>
          resolveDir === root ? undefined : bundler.resolve(path, { kind, resolveDir: root }),
      )
      // Only Angular's `HttpClient` would load it.
      bundler.onResolve({ filter: /^xhr2$/ }, () => ({ path: 'vdtree', external: true }))
      bundler.onLoad({ filter: /./, namespace: 'built' }, ({ path }) => ({
        contents: files.get(path),
        resolveDir: root,
      }))
      bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, ({ path }) => {
        const { compile, compileModule } =
          require('svelte/compiler') as typeof import('svelte/compiler')
        const options = { generate: 'server', filename: path } as const
        return {
          contents: (path.endsWith('.js') ? compileModule : compile)(
            readFileSync(path, 'utf8'),
            options,
          ).js.code,
        }
      })
    },
  }
  const first = host === 'angular' ? "import '@angular/compiler'\n" : ''
  const { outputFiles } = await esbuild({
    stdin: {
      contents: `${first}export * from ${JSON.stringify(own(`consumer/${host}-server.js`))}`,
      resolveDir: root,
    },
    absWorkingDir: root,
    nodePaths: require.resolve.paths('vdtree') ?? [],
    bundle: true,
    write: false,
    format: 'esm',
    platform: 'neutral',
    mainFields: ['module', 'main'],
    conditions: ['node', 'development'],
    external: ['node:*'],
    define: { ngServerMode: 'true' },
    logLevel: 'silent',
    plugins: [plugin],
  })
  return outputFiles[0]!.text
}
