// A sandboxed frame can load a module only from a server that allows any origin. So its code is one script, as text.
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { join } from 'node:path'
import workbench from 'vdtree-workbench/vite'
import { build } from 'vite'

const ID = 'virtual:playground-frame'

export function playgroundFrame() {
  return {
    name: 'playground-frame',
    resolveId: (id) => (id === ID ? `\0${id}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined
      const [{ output }] = await build({
        root: join(import.meta.dirname, '../..'),
        configFile: false,
        logLevel: 'error',
        plugins: [workbench({ without: ['angular'] }), svelte({ configFile: false })],
        define: { 'process.env.NODE_ENV': '"production"' },
        build: {
          write: false,
          lib: { entry: join(import.meta.dirname, 'main.ts'), formats: ['iife'], name: 'frame' },
        },
      })
      return `export default ${JSON.stringify(output[0].code)}`
    },
  }
}
