import { gzipSync } from 'node:zlib'
import { bundle } from './bundle.js'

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

export const gzipped = (code) => gzipSync(code, { level: 9 }).length

/** The bytes of each counter app, minified and gzipped. */
export async function measureSize() {
  const sizes = {}
  for (const name in counters) sizes[name] = gzipped(await counters[name]())
  return sizes
}
