import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { compile, compileModule } from 'svelte/compiler'

/** Compiles Svelte files for esbuild. `generate` is `client` or `server`. */
export function esbuildSvelte(generate) {
  return {
    name: 'svelte',
    setup(bundler) {
      bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, ({ path }) => {
        const compiler = path.endsWith('.js') ? compileModule : compile
        return {
          contents: compiler(readFileSync(path, 'utf8'), { generate, filename: path }).js.code,
        }
      })
    },
  }
}

/** Serves Svelte's server build to the browser, where the cases' trees are, as `virtual:svelte-server`. */
export function svelteServer() {
  const id = 'virtual:svelte-server'
  return {
    name: 'svelte-server',
    resolveId: (source) => (source === id ? `\0${id}` : undefined),
    async load(source) {
      if (source !== `\0${id}`) return undefined
      const { outputFiles } = await build({
        entryPoints: [fileURLToPath(new URL('server.js', import.meta.url))],
        bundle: true,
        write: false,
        format: 'esm',
        platform: 'neutral',
        mainFields: ['module', 'main'],
        external: ['vdtree', 'vdtree/*', 'vdtree-ssr/*', 'node:*'],
        plugins: [esbuildSvelte('server')],
      })
      return outputFiles[0].text
    },
  }
}
