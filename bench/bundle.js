import { transformAsync } from '@babel/core'
import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { compileScript, parse } from 'vue/compiler-sfc'
import { esbuildSvelte } from '../scripts/esbuild-svelte.js'

/** Compiles JSX files with a Babel plugin or preset. `prepare` changes their text first. */
const withBabel = (options, prepare = (text) => text) => ({
  name: 'babel',
  setup(bundler) {
    bundler.onLoad({ filter: /\.jsx$/ }, async ({ path }) => ({
      contents: (
        await transformAsync(prepare(readFileSync(path, 'utf8')), {
          cwd: import.meta.dirname,
          ...options,
        })
      ).code,
    }))
  },
})

const vueFiles = {
  name: 'vue',
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'))
      const options = { id: path, isProd: true, inlineTemplate: true }
      return { contents: compileScript(descriptor, options).content }
    })
  },
}

const JSX = {
  // Inferno's docs recommend its own compiler, which works out the shape of children ahead of time.
  inferno: { plugins: [withBabel({ plugins: [['babel-plugin-inferno', { imports: true }]] })] },
  solid: { plugins: [withBabel({ presets: ['solid'] })] },
  // With no marks for hydration, which is its fastest. It has no keys, and would print them.
  'solid server': {
    plugins: [
      withBabel({ presets: [['solid', { generate: 'ssr' }]] }, (text) =>
        text.replace(/ key=\{.*?\}/g, ''),
      ),
    ],
  },
  'svelte server': { plugins: [esbuildSvelte('server')] },
  hyperons: { jsxFactory: 'h', inject: ['html/hyperons.js'] },
}

/** A minified production bundle of some code, whose JSX is that of the library `jsx`. */
export async function bundle(contents, jsx, options = {}) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    absWorkingDir: import.meta.dirname,
    bundle: true,
    write: false,
    minify: true,
    format: 'esm',
    target: 'es2022',
    logLevel: 'error',
    legalComments: 'none',
    conditions: ['production'],
    define: {
      'process.env.NODE_ENV': '"production"',
      ngServerMode: 'false',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    plugins: [esbuildSvelte('client'), vueFiles],
    ...(JSX[jsx] ?? { jsx: 'automatic', jsxImportSource: jsx }),
    ...options,
  })
  return outputFiles[0].text
}

/** The exports of some code, from its production bundle. */
export async function importBundle(contents) {
  return import(`data:text/javascript,${encodeURIComponent(await bundle(contents, 'vdtree'))}`)
}
