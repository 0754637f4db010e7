import { build } from 'esbuild'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

const ROOT = join(import.meta.dirname, '../..')

export async function bundle(contents, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    minify: true,
    metafile: true,
    format: 'esm',
    outdir: 'out',
    nodePaths: [join(ROOT, 'node_modules')],
    define: {
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    logLevel: 'error',
    ...options,
  })
  const { text, contents: bytes } = outputFiles[0]
  return { text, bytes: gzipSync(bytes, { level: 9 }).length, inputs: Object.keys(metafile.inputs) }
}

/** React's API, without core, and without `Activity`, which only a module that names it gets. */
export async function layerSize() {
  const exported = { react: 'default', jsx: 'jsx', 'react-dom': 'default as dom', border: 'toTree' }
  const lines = Object.entries(exported).map(
    ([file, names]) => `export { ${names} } from '../../packages/compat/dist/${file}.js'`,
  )
  return (await bundle(lines.join('\n'), { external: ['vdtree'] })).bytes
}

const IN_VUE = (parts) =>
  `createApp(() => h(Dialog, () => [h(DialogTrigger, () => 'Edit'), ${parts}])).mount('#app')`
const NAMES = 'Dialog, DialogContent, DialogTitle, DialogTrigger'

const DIALOGS = {
  vue: `import { createApp, h } from 'vue'; import { ${NAMES} } from 'kit/vue'
    ${IN_VUE("h(DialogContent, () => h(DialogTitle, () => 'Profile'))")}`,
  island: `import { createApp, h } from 'vue'; import { ${NAMES} } from 'kit/react'
    import { createElement as e } from 'react'; import { createRoot } from 'react-dom/client'
    const dialog = e(Dialog, null, e(DialogTrigger, null, 'Edit'), e(DialogContent, null, e(DialogTitle, null, 'Profile')))
    createApp(() => h('div', { ref: (element) => createRoot(element).render(dialog) })).mount('#app')`,
  native: `import { createApp, h } from 'vue'
    import { DialogClose, DialogContent, DialogOverlay, DialogPortal, DialogRoot as Dialog, DialogTitle, DialogTrigger } from 'reka-ui'
    ${IN_VUE("h(DialogPortal, () => [h(DialogOverlay), h(DialogContent, () => [h(DialogTitle, () => 'Profile'), h(DialogClose)])])")}`,
}

/** A whole Vue page with one dialog. `kit` is the folder of the built kit. */
export const dialogSize = (way, kit) => bundle(DIALOGS[way], { alias: { kit } })
