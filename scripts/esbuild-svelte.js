import { readFileSync } from 'node:fs'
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
