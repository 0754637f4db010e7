import { gzipSync } from 'node:zlib'
import { built } from './built.js'
import { bundle } from './bundle.js'
import { buildPeers } from './peers/index.js'

const COUNTER = "import { Counter } from './counters/vdtree.jsx';"

export const counters = {
  'vdtree-dom': (options) =>
    bundle(
      `${COUNTER} import { renderToDom } from 'vdtree-dom'; renderToDom(Counter, document.body)`,
      'vdtree',
      options,
    ),
  'vdtree-react': (options) =>
    bundle(
      `${COUNTER} import { toReactComponent } from 'vdtree-react'; export default toReactComponent(Counter)`,
      'vdtree',
      { external: ['react', 'react-dom'], ...options },
    ),
  Preact: () => bundle("import './counters/preact.jsx'", 'preact'),
  Inferno: () => bundle("import './counters/inferno.jsx'", 'inferno'),
}

const COMPONENTS = {
  pill: 'Pill',
  counter: 'Counter',
  'button with rest props': 'Button',
  field: 'Field',
}
const HOSTS = ['DOM', 'React', 'Vue', 'Svelte', 'Solid', 'Angular']

/** One component of a built library, with the framework left out. */
export function builtApp(name, host) {
  const [component, from] = [COMPONENTS[name], built('small', host.toLowerCase())]
  const code =
    host === 'DOM'
      ? `import { ${component}, renderToDom } from ${from}; renderToDom(${component}, document.body)`
      : `export { ${component} } from ${from}`
  return bundle(code, 'vdtree', { packages: 'external' })
}

export const gzipped = (code) => gzipSync(code, { level: 9 }).length

/** Bytes, minified and gzipped: of each built component by host and by peer, and of each counter app that is not built. */
export async function measureSize() {
  const sizes = { built: {}, peers: {}, design: {}, counters: {} }
  const peers = buildPeers()
  for (const name in COMPONENTS) {
    sizes.built[name] = {}
    for (const host of HOSTS) sizes.built[name][host] = gzipped(await builtApp(name, host))
    sizes.peers[name] = { vdtree: sizes.built[name].React }
    for (const peer in peers) sizes.peers[name][peer] = gzipped(await peers[peer](COMPONENTS[name]))
  }
  for (const host of ['React', 'Vue', 'Svelte']) {
    const code = `export * from ${built('design', host.toLowerCase())}`
    sizes.design[host] = gzipped(await bundle(code, 'vdtree', { packages: 'external' }))
  }
  for (const name in counters) sizes.counters[name] = gzipped(await counters[name]())
  return sizes
}
