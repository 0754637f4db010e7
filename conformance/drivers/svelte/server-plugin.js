import { build } from 'esbuild'
import { fileURLToPath } from 'node:url'
import { esbuildSvelte } from '../../../scripts/esbuild-svelte.js'

/** Serves Svelte's server build to the browser, where the cases' trees are, as `virtual:svelte-server`. */
export function svelteServer(options) {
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
        plugins: [esbuildSvelte('server', options)],
      })
      return outputFiles[0].text
    },
  }
}
