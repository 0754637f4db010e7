// Lets the README's commands work in a fresh clone.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'

const isInstalled = existsSync(new URL('../node_modules/.package-lock.json', import.meta.url))
// An install builds too.
const command = isInstalled ? 'npm run build' : 'npm ci --prefer-offline --no-audit --no-fund'
process.exit(spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1)
