// Runs the settings page, and the drivers and idioms of Solid and Angular, on the newest major of each host.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { VITEST } from './programs.js'

const NODE = 24
const folder = join(import.meta.dirname, '../test/newest')

/** The folder of a Node that is new enough for these hosts: this one, or else conda-forge's. */
function newNode() {
  if (parseInt(process.versions.node) >= NODE) return dirname(process.execPath)
  const prefix = join(import.meta.dirname, `../node_modules/.cache/node-${NODE}`)
  const bin = join(prefix, 'bin')
  if (existsSync(join(bin, 'node'))) return bin
  const create = ['create', '-qy', '-p', prefix, '--override-channels', '-c', 'conda-forge']
  if (spawnSync('micromamba', [...create, `nodejs=${NODE}`], { stdio: 'inherit' }).status !== 0)
    throw new Error(`Run this with Node ${NODE} or later, or with micromamba to install one.`)
  return bin
}

const env = { ...process.env, NEWEST: '1', PATH: [newNode(), process.env.PATH].join(delimiter) }
const options = { env, stdio: 'inherit' }

execFileSync('npm', ['ci', '--no-audit', '--loglevel=error'], { ...options, cwd: folder })
for (const args of [['newest'], ['settings'], ['e2e', 'test/idioms', 'test/solid-server']])
  execFileSync('node', [VITEST, 'run', '--project', ...args], options)
