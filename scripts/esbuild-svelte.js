import { readFileSync } from 'node:fs'
import * as newest from 'svelte/compiler'
import { installedIn } from './esbuild-installed.js'

/** Compiles Svelte files for esbuild. `generate` is `client` or `server`. Another Svelte may be installed in `folder`. */
export function esbuildSvelte(generate, { folder, compiler = newest, ...options } = {}) {
  return {
    name: 'svelte',
    setup(bundler) {
      installedIn(folder, /^svelte(\/|$)/).setup(bundler)
      bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, ({ path }) => {
        const compile = path.endsWith('.js') ? compiler.compileModule : compiler.compile
        return {
          contents: compile(readFileSync(path, 'utf8'), { generate, filename: path, ...options }).js
            .code,
        }
      })
    },
  }
}
