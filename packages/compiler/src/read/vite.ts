// The settings in the project's Vite config that change what its sources mean.

import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript'
import type * as Vite from 'vite'
import { shown } from '../common/problem'
import { parse, specifiersOf } from '../common/specifiers'
import { walk } from '../common/syntax'
import { findInstalled } from './installed'
import { stampOf } from './text'

export interface ViteSettings {
  config: Vite.UserConfig
  /** The variables of `import.meta.env` that are the project's own, or `undefined` if it has no Vite. */
  env(): Promise<Record<string, string> | undefined>
  warnings: string[]
}

const CONFIGS = ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((type) => `vite.config.${type}`)

/** Loading a config takes a second, and most set nothing that matters here. */
function mayMatter(path: string): boolean {
  const file = parse(path, readFileSync(path, 'utf8'))
  let isFound = specifiersOf(file).some(({ text }) => !/^(vite(st)?(\/|$)|vdtree-)/.test(text))
  walk(file, (node) => {
    const name = (ts.isIdentifier(node) || ts.isStringLiteral(node)) && node.text
    isFound ||= /^(define|resolve|css|envDir|envPrefix|require)$/.test(name || '')
  })
  return isFound
}

let last: { files: string[]; stamp: string; config: Vite.UserConfig } | undefined

async function loadConfig(vite: typeof Vite, path: string, inputs: Set<string>): Promise<object> {
  if (last?.files[0] !== path || last.stamp !== stampOf(last.files)) {
    const mode = { command: 'build', mode: 'production' } as const
    const { config, dependencies } = (await vite.loadConfigFromFile(
      mode,
      path,
      undefined,
      'silent',
    ))!
    const files = [path, ...dependencies.map((file) => resolve(file))]
    last = { files, stamp: stampOf(files), config }
  }
  for (const file of last.files) inputs.add(file)
  return last.config
}

export async function readVite(root: string, inputs: Set<string>): Promise<ViteSettings> {
  const from = join(root, 'package.json')
  const load = (): Promise<typeof Vite> =>
    import(pathToFileURL(createRequire(from).resolve('vite')).href)
  const settings: ViteSettings = {
    config: {},
    warnings: [],
    async env() {
      if (!findInstalled('vite', from)) return undefined
      const { envDir = '.', envPrefix } = settings.config
      const folder = envDir && resolve(root, envDir)
      for (const name of folder ? ['', '.local', '.production', '.production.local'] : [])
        inputs.add(join(folder as string, `.env${name}`))
      return (await load()).loadEnv('production', folder, envPrefix)
    },
  }
  const paths = CONFIGS.map((name) => join(root, name))
  for (const path of paths) inputs.add(path)
  const path = paths.find(existsSync)
  if (!path || !findInstalled('vite', from) || !mayMatter(path)) return settings
  try {
    settings.config = await loadConfig(await load(), path, inputs)
  } catch (error) {
    settings.warnings.push(
      `${shown(path)}: warning: this config cannot be loaded, so its settings are left out. ${(error as Error).message}`,
    )
  }
  return settings
}
