// Runs Vitest's projects, two at a time. Browser tests wait a lot, so this nearly halves the time.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { launchOptions } from './chromium.js'
import { installEngine, VITEST } from './programs.js'

const named = process.argv.slice(2)
// The longest first.
const projects = named.length ? named : ['e2e', 'browser', 'compiled', 'oldest', 'node', 'demo-ui']
const [waiting, failed] = [[...projects], []]

async function runLane() {
  for (let project; (project = waiting.shift());) {
    const child = spawn(process.execPath, [VITEST, 'run', '--project', project], {
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (chunk) => (output += chunk))
    const [code] = await once(child, 'close')
    console.log(output)
    if (code !== 0) failed.push(project)
  }
}

// Before the lanes start, so that only one process installs a browser.
launchOptions()
projects.forEach(installEngine)
console.log(`Running ${projects.join(', ')}. This takes some minutes.`)
await Promise.all([runLane(), runLane()])
console.log(failed.length ? `Failed: ${failed.join(', ')}` : `Passed: ${projects.join(', ')}`)
process.exit(failed.length ? 1 : 0)
