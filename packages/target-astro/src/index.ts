import { fileURLToPath } from 'node:url'
import plugin, { type PluginOptions } from 'vdtree-compiler/vite'

/** The part of Astro's integration API that is used here, so that Astro need not be installed to build this. */
interface Integration {
  name: string
  hooks: {
    'astro:config:setup'(api: {
      addRenderer(renderer: {
        name: string
        clientEntrypoint: string
        serverEntrypoint: string
      }): void
      updateConfig(config: object): unknown
    }): void
  }
}

const beside = (name: string): string =>
  fileURLToPath(new URL(`${name}.js`, import.meta.url)).replaceAll('\\', '/')

/**
 * Lets `.astro` files use vdtree components. Beside another integration with JSX, give each its own files with `include`.
 *
 * @example
 * export default defineConfig({ integrations: [vdtree()] })
 */
export default function vdtree(options: Partial<PluginOptions> = {}): Integration {
  return {
    name: 'vdtree',
    hooks: {
      'astro:config:setup'({ addRenderer, updateConfig }) {
        addRenderer({
          name: 'vdtree',
          clientEntrypoint: beside('client'),
          serverEntrypoint: beside('server'),
        })
        updateConfig({ vite: { plugins: [plugin({ include: 'src/**', ...options })] } })
      },
    },
  }
}
