import { createRequire } from 'node:module'
import { dirname } from 'node:path'

const require = createRequire(import.meta.url)
export const folderOf = (name) => dirname(require.resolve(`${name}/package.json`))

export const alias = Object.fromEntries(
  ['react', 'react-dom', 'vue'].map((name) => [name, folderOf(name)]),
)

export const folder = import.meta.dirname

export const svelte = { folder, compiler: require('svelte/compiler') }

/** Svelte's own plugin would use the newest Svelte. */
export const oldSvelte = {
  name: 'old-svelte',
  enforce: 'pre',
  config: () => ({ optimizeDeps: { exclude: ['svelte'] } }),
  resolveId(source) {
    return /^svelte(\/|$)/.test(source) ? this.resolve(source, import.meta.filename) : undefined
  },
  transform(code, id) {
    const [filename, isModule] = /^[^?]*\.svelte(\.js)?(?=\?|$)/.exec(id) ?? []
    return (
      filename &&
      svelte.compiler[isModule ? 'compileModule' : 'compile'](code, { filename, dev: true }).js
    )
  },
}
