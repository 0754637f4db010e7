import { h } from 'vdtree'
import type { Example, SideBySide } from 'vdtree-workbench'
import type { eachHost, Rendered, TestHost } from 'vdtree-workbench/testing'
import workbench, { type WorkbenchOptions } from 'vdtree-workbench/vite'
import { createServer } from 'vite'

export const panes: Parameters<typeof SideBySide>[0] & Example = { tree: h('p'), printed: false }
export const declare: Parameters<typeof eachHost>[0] = async ({ name, render }: TestHost) => {
  const { container, rerender, unmount }: Rendered = await render(name)
  await rerender(container.localName).then(unmount)
}

const options: WorkbenchOptions = {
  examples: 'kit/src/icons.tsx',
  without: ['react', 'svelte', 'solid', 'angular'],
  include: 'kit/**',
}
const server = await createServer({
  configFile: false,
  logLevel: 'silent',
  plugins: [workbench(options)],
  optimizeDeps: { noDiscovery: true },
  server: { middlewareMode: true, ws: false },
})
const codeOf = async (id: string) => (await server.transformRequest(id))!.code
console.log([...new Set((await codeOf('virtual:vdtree-hosts')).match(/(?<=hosts\/)\w+/g))].join())
console.log((await codeOf('virtual:vdtree-examples')).includes('/kit/src/icons.tsx'))
await server.close()
