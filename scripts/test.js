// Runs all tests in two lanes of about equal length. Browser tests wait a lot, so this nearly halves the time.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { launchOptions } from './chromium.js'

const LANES = [['node', 'browser', 'react18'], ['e2e']]
const vitest = join(
  dirname(createRequire(import.meta.url).resolve('vitest/package.json')),
  'vitest.mjs',
)

async function runLane(projects) {
  const failed = []
  for (const project of projects) {
    const child = spawn(process.execPath, [vitest, 'run', '--project', project], {
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output += chunk))
    const [code] = await once(child, 'close')
    console.log(output)
    if (code !== 0) failed.push(project)
  }
  return failed
}

// Before the lanes start, so that only one process installs it.
console.log(`Testing with ${launchOptions().executablePath}. This takes some minutes.`)
const failed = (await Promise.all(LANES.map(runLane))).flat()
console.log(failed.length ? `Failed: ${failed.join(', ')}` : `Passed: ${LANES.flat().join(', ')}`)
process.exit(failed.length ? 1 : 0)
