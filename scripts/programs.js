import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { delimiter, dirname, join } from 'node:path'

export const VITEST = join(
  dirname(createRequire(import.meta.url).resolve('vitest/package.json')),
  'vitest.mjs',
)

/** The path of the first of these programs that is on PATH. */
export function onPath(names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}

/** Installs a Debian package, where that needs no password. */
export function aptInstall(name) {
  if (process.getuid?.() !== 0 || !onPath(['apt-get'])) return
  console.log(`Installing ${name} with apt-get.`)
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
  spawnSync('apt-get', ['update', '-qq'], options)
  spawnSync('apt-get', ['install', '-y', '-qq', name], options)
}

function findOrInstall(names, debianPackage) {
  if (!onPath(names)) aptInstall(debianPackage)
  if (onPath(names)) return onPath(names)
  throw new Error(`${names[0]} is not on PATH. On Debian, install the package ${debianPackage}.`)
}

/** The paths of the programs that an engine needs. They are installed if they are missing. */
export function installEngine(name) {
  if (name === 'firefox') return [findOrInstall(['firefox', 'firefox-esr'], 'firefox-esr')]
  if (name !== 'webkit') return []
  return [findOrInstall(['Xvfb'], 'xvfb'), findOrInstall(['WebKitWebDriver'], 'webkit2gtk-driver')]
}

export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}
