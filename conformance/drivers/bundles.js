// A host's server runs in the page, where the cases' trees are. Each such build is a virtual module.
import { build } from 'esbuild'
import { join } from 'node:path'
import { installedIn } from '../../scripts/esbuild-installed.js'
import { esbuildSolid, isSolidTwo } from '../../scripts/esbuild-solid.js'
import { esbuildSvelte } from '../../scripts/esbuild-svelte.js'

const at = (path) => join(import.meta.dirname, path)

/** `svelte` has the options for another Svelte, and `folder` holds another Solid and Angular. */
export function hostBundles({ svelte, folder } = {}) {
  const ofSolid = (file, generate, conditions) => ({
    entryPoints: [at(`solid/${file}.js`)],
    conditions,
    alias: { 'solid-version': at(`solid/${isSolidTwo(folder) ? 'two' : 'one'}.jsx`) },
    plugins: [esbuildSolid({ generate, hydratable: true }, folder)],
  })
  const ofAngular = (file) => ({
    entryPoints: [at(`angular/${file}.js`)],
    define: { ngServerMode: `${file === 'server'}` },
    // Only `HttpClient` would load it.
    alias: { xhr2: 'vdtree' },
    plugins: [installedIn(folder, /^(@angular\/|rxjs)/)],
  })
  const bundles = {
    'svelte-server': {
      entryPoints: [at('svelte/server.js')],
      plugins: [esbuildSvelte('server', svelte)],
    },
    'solid-server': ofSolid('server', 'ssr', ['node', 'development']),
    'solid-client': ofSolid('client', 'dom', ['browser', 'development']),
    'angular-server': ofAngular('server'),
    'angular-client': ofAngular('client'),
  }
  return {
    name: 'host-bundles',
    resolveId: (source) => (source.replace('virtual:', '') in bundles ? `\0${source}` : undefined),
    async load(id) {
      const options = bundles[id.replace('\0virtual:', '')]
      if (!options) return undefined
      const { outputFiles } = await build({
        bundle: true,
        write: false,
        format: 'esm',
        platform: 'neutral',
        mainFields: ['module', 'main'],
        external: ['vdtree', 'vdtree/*', 'vdtree-dom/*', 'vdtree-ssr/*', 'node:*'],
        ...options,
      })
      return outputFiles[0].text
    },
  }
}
