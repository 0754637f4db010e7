// The components of `../library`, written for Stencil and Mitosis. Their tools are large, so only the benchmark installs them.
import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { bundle } from '../bundle.js'

const here = (path) => join(import.meta.dirname, path)
const run = (command) => execSync(command, { cwd: here('.'), stdio: 'pipe' })

export const VERSIONS = JSON.parse(readFileSync(here('package.json'))).devDependencies

/** For each peer, what gives a React app's bundle of one component, with React left out. */
export function buildPeers() {
  run('npm install --no-package-lock --ignore-scripts --legacy-peer-deps --no-audit --no-fund')
  // `--ci` also turns its telemetry off.
  run('npx stencil build --ci')
  const mitosis = createRequire(import.meta.url)('@builder.io/mitosis')
  const options = { external: ['react', 'react-dom'], alias: { peer: here('.') } }
  return {
    Stencil: (name) =>
      bundle(`export * from './peers/dist/react/peer-${name.toLowerCase()}.ts'`, 'react', options),
    Mitosis(name) {
      const component = mitosis.parseJsx(readFileSync(here(`mitosis/${name}.jsx`), 'utf8'))
      const contents = mitosis.componentToReact()({ component })
      return bundle('', 'react', { ...options, stdin: { contents, loader: 'jsx' } })
    },
  }
}
