// Runs random trees, shared out among the drivers.
import { spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { VITEST } from './programs.js'

const { values } = parseArgs({
  options: {
    runs: { type: 'string', default: '5000' },
    seed: { type: 'string', default: `${Date.now() % 1e9}` },
    project: { type: 'string', default: 'browser' },
  },
})
for (const name of ['runs', 'seed']) {
  if (/^\d+$/.test(values[name])) continue
  console.error(`--${name} is a whole number, not "${values[name]}".`)
  process.exit(1)
}
console.log(`${values.runs} scenarios, from seed ${values.seed}.`)
const { status } = spawnSync(
  process.execPath,
  [VITEST, 'run', '--project', values.project, 'cases/random'],
  {
    stdio: 'inherit',
    env: { ...process.env, FUZZ: JSON.stringify({ runs: +values.runs, seed: +values.seed }) },
  },
)
process.exit(status ?? 1)
