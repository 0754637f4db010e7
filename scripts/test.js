// Runs the named projects of Vitest, two at a time. Browser tests wait a lot, so this nearly halves the time.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { stripVTControlCharacters } from 'node:util'
import { launchOptions } from './chromium.js'
import { installEngine, VITEST } from './programs.js'

const projects = process.argv.slice(2)
const [waiting, failed, failures] = [[...projects], [], []]
const width = Math.max(...projects.map((name) => name.length))
const reporters = ['default', join(import.meta.dirname, 'progress.js')].map(
  (name) => `--reporter=${name}`,
)

async function runLane() {
  for (let project; (project = waiting.shift());) {
    // As in `node:1/2`, a long project can be cut into parts, so that both lanes end together.
    const [own, shard] = project.split(':')
    const flags = ['--project', own, ...(shard ? ['--shard', shard] : []), ...reporters]
    const child = spawn(process.execPath, [VITEST, 'run', ...flags], {
      stdio: ['ignore', 'pipe', 'pipe'],
    })
    const [name, errors] = [project.padEnd(width), []]
    for (const input of [child.stdout, child.stderr])
      createInterface({ input }).on('line', (line) => {
        console.log(`${name} | ${line}`)
        if (/^( FAIL |\w*Error: )/.test(stripVTControlCharacters(line))) errors.push(line)
      })
    const [code] = await once(child, 'close')
    if (code === 0) continue
    failed.push(project)
    failures.push(...errors.slice(-20))
  }
}

// Before the lanes start, so that only one process installs a browser.
launchOptions()
projects.forEach(installEngine)
await Promise.all([runLane(), runLane()])
// Again, since the other lane may have printed for minutes after them.
for (const line of failures) console.log(line)
const took = `in ${Math.round(process.uptime())} s`
console.log(
  failed.length ? `Failed ${took}: ${failed.join(', ')}` : `Passed ${took}: ${projects.join(', ')}`,
)
process.exit(failed.length ? 1 : 0)
