// pnpm and Yarn cannot install vdtree from git, where one package holds all the others. They get tarballs.

import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { foldersFrom } from './read/installed'
import type { Manifest, Versions } from './read/manifest'
import { OWN_FOLDER } from './read/own'
import { readJson } from './read/text'

const SIGNS = {
  npm: ['package-lock.json'],
  pnpm: ['pnpm-workspace.yaml', 'pnpm-lock.yaml'],
  yarn: ['.yarnrc.yml', 'yarn.lock'],
}

/** The package manager of the nearest project around a folder. */
export function managerFor(folder: string): string {
  for (const around of foldersFrom(folder))
    for (const [manager, files] of Object.entries(SIGNS))
      if (files.some((file) => existsSync(join(around, file)))) return manager
  return 'npm'
}

/** Packs the packages of a git install into the library's `vendor`, and returns the dependencies on them. */
export function vendor(names: string[], library: string): Versions {
  const whole = dirname(dirname(OWN_FOLDER))
  const { dependencies } = readJson<Manifest>(join(whole, 'package.json'))
  const folders = names.map((name) => join(whole, dependencies![name]!.replace('file:', '')))
  const cwd = join(library, 'vendor')
  mkdirSync(cwd, { recursive: true })
  // On Windows npm is a script, which only a shell runs.
  const shell = process.platform === 'win32'
  const paths = folders.map((folder) => (shell ? `"${folder}"` : folder))
  const flags = ['--ignore-scripts', '--silent', '--no-workspaces', '--pack-destination', '.']
  const printed = execFileSync('npm', ['pack', ...paths, ...flags], {
    cwd,
    shell,
    encoding: 'utf8',
  })
  const files = printed.trim().split(/\s+/)
  return Object.fromEntries(names.map((name, index) => [name, `file:vendor/${files[index]}`]))
}
