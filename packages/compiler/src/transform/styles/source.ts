// A style sheet's source as CSS: through the author's own Sass, PostCSS config and Tailwind.

import { readdirSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import postcss, { type CssSyntaxError } from 'postcss'
import loadConfig from 'postcss-load-config'
import type { CSSOptions } from 'vite'
import { Problem, shown } from '../../common/problem'
import { checkUtf8, readText } from '../../read/text'
import type { GlobSetting } from '../globs'
import { compileSass } from './sass'
import { compileTailwind, importsTailwind, mayUseTailwind, usesTailwind } from './tailwind'

export const STYLE_FILE = /\.(p?css|postcss|s[ac]ss)$/

export interface StyleSetting extends GlobSetting {
  /** From Vite's config. */
  css: CSSOptions
}

export interface Compiled {
  css: string
  /** The file itself, and those that Sass has loaded for it. */
  files: string[]
}

type Config = Awaited<ReturnType<typeof loadConfig>>

/** The loader's errors do not name the file. */
function configFrom(folder: string): string | undefined {
  const name = readdirSync(folder).find((file) => /^(\.postcssrc|postcss\.config\.)/.test(file))
  return name
    ? join(folder, name)
    : dirname(folder) === folder
      ? undefined
      : configFrom(dirname(folder))
}

async function findConfig(folders: string[], inputs: Set<string>): Promise<Config | undefined> {
  for (const folder of new Set(folders)) {
    for (const type of ['js', 'mjs', 'cjs', 'ts'])
      inputs.add(join(folder, `postcss.config.${type}`))
    try {
      return await loadConfig({}, folder)
    } catch (error) {
      const { message } = error as Error
      if (message.includes('No PostCSS Config found')) continue
      const file = configFrom(folder) ?? join(folder, 'package.json')
      inputs.add(file)
      throw new Problem(`${shown(file)}: this PostCSS config cannot be read. ${message}`)
    }
  }
  return undefined
}

/** The config that is written out in Vite's, or else PostCSS's own. */
async function configFor({ root, css, inputs }: StyleSetting): Promise<Config | undefined> {
  if (typeof css.postcss !== 'object')
    return findConfig(css.postcss ? [resolve(root, css.postcss)] : [process.cwd(), root], inputs)
  const { plugins = [], ...options } = css.postcss
  return { plugins, options, file: join(root, 'package.json') } as Config
}

/** Through PostCSS, and then Tailwind if that has left it anything to do. */
async function postProcess(
  css: string,
  path: string,
  config: Config | undefined,
  setting: StyleSetting,
): Promise<string> {
  if (config?.plugins.length) {
    setting.inputs.add(config.file)
    const options = { ...config.options, from: path, map: false }
    const result = await postcss(config.plugins).process(css, options)
    for (const { type, file } of result.messages)
      if (type === 'dependency') setting.inputs.add(file)
    css = result.css
  }
  const root = mayUseTailwind(css) && postcss.parse(css, { from: path, map: false })
  if (!root || !usesTailwind(root)) return css
  const compiled = await compileTailwind(css, path, setting)
  const missing = root.nodes.find((node) => node.type === 'atrule' && importsTailwind(node))
  if (compiled === undefined && missing)
    throw missing.error(
      'this needs Tailwind. Install @tailwindcss/vite, or put @tailwindcss/postcss in the PostCSS config.',
    )
  return compiled ?? css
}

/** Returns the function that gives a file's CSS. */
export function styleReader(setting: StyleSetting): (path: string) => Promise<Compiled> {
  const { inputs } = setting
  let loading: Promise<Config | undefined> | undefined
  return async (path) => {
    inputs.add(path)
    checkUtf8(path)
    const { css, files } = !/\.s[ac]ss$/.test(path)
      ? { css: readText(path)!, files: [path] }
      : await compileSass(path, setting)
    for (const file of files) inputs.add(file)
    const config = await (loading ??= configFor(setting))
    try {
      return { css: await postProcess(css, path, config, setting), files }
    } catch (error) {
      const { file = path, line, column, reason, message } = error as CssSyntaxError
      throw new Problem(`${shown(file)}${line ? `:${line}:${column}` : ''}: ${reason ?? message}`)
    }
  }
}
