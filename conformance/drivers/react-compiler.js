// The Vite plugin that compiles the cases as `vdtree build` compiles a library for React.
import { buildSync } from 'esbuild'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const at = (path) => join(import.meta.dirname, '../..', path)

function loadCompiler() {
  const outfile = at('node_modules/.cache/conformance/react-compiler.mjs')
  buildSync({
    entryPoints: [at('packages/compiler/src/vite/react.ts')],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external: ['typescript', 'magic-string'],
  })
  return import(pathToFileURL(outfile))
}

/** All that the cases leave to the interpreter: editable and custom elements, code, markup, MathML and tags of no known type. */
const LEFT = {
  binding: '<Tag>',
  events: '<x-thing>',
  html: '<style> <script> <math> <desc>',
  order: '<Plain> <Derived>',
  page: '<div> <selectedcontent> <style>',
  props: '<p> <x-gauge> <foreignObject> <math> <div> <style> h() <script> <iframe>',
  state: '<View>',
  trees: '<Missing>',
}

export function compileForReact() {
  let compiler
  return {
    name: 'compile for React',
    enforce: 'pre',
    async transform(code, id) {
      const [, name] = /conformance\/cases\/(\w+)\.test\.jsx$/.exec(id) ?? []
      if (!name) return undefined
      const { withReact } = await (compiler ??= loadCompiler())
      const { text, left } = withReact(code, id, at('packages/target-react/dist/compiled.js'))
      const unannounced = left.filter((tag) => !LEFT[name]?.split(' ').includes(tag))
      if (unannounced.length) this.error(`not compiled for React: ${unannounced.join(' ')}`)
      return { code: `${text}`, map: text.generateMap({ hires: 'boundary' }) }
    },
  }
}
