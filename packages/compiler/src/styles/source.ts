// A style sheet's source as CSS: through the author's own Sass, and then their PostCSS config.

import { readdirSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import postcss, { type CssSyntaxError } from 'postcss'
import loadConfig from 'postcss-load-config'
import type * as Sass from 'sass'
import { Problem, shown } from '../problem'
import { findInstalled } from '../project/manifest'
import { checkUtf8, readText } from '../project/text'

export const STYLE_FILE = /\.(css|s[ac]ss)$/

export interface Compiled {
  css: string
  /** The file itself, and those that Sass has loaded for it. */
  files: string[]
}

const stampOf = (files: string[]): string =>
  files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs).join()

/** Sass is slow, so a watch runs it only for what has changed. */
const compiled = new Map<string, Compiled & { stamp: string }>()

function compileSass(path: string, root: string, inputs: Set<string>): Compiled {
  const known = compiled.get(path)
  if (known && known.stamp === stampOf(known.files)) return known
  const from = join(root, 'package.json')
  const name = ['sass', 'sass-embedded'].find((name) => findInstalled(name, from))
  if (!name)
    throw new Problem(
      `${shown(path)}: this is Sass, which is not installed. Run "npm install --save-dev sass".`,
    )
  const require = createRequire(from)
  const sass = require(name) as typeof Sass
  try {
    const { css, loadedUrls } = sass.compile(path, {
      charset: false,
      loadPaths: require.resolve.paths(name) ?? [],
      importers: sass.NodePackageImporter && [new sass.NodePackageImporter(root)],
    })
    const files = loadedUrls
      .filter((url) => url.protocol === 'file:')
      .map((url) => fileURLToPath(url))
    files.forEach(checkUtf8)
    compiled.set(path, { css, files, stamp: stampOf(files) })
    return { css, files }
  } catch (error) {
    const { span, sassMessage } = error as Sass.Exception
    if (!span) throw error
    const file = fileURLToPath(span.url ?? pathToFileURL(path))
    inputs.add(file)
    checkUtf8(file)
    throw new Problem(
      `${shown(file)}:${span.start.line + 1}:${span.start.column + 1}: ${sassMessage}`,
    )
  }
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

/** Returns the function that gives a file's CSS. `inputs` gets the files that were read. */
export function styleReader(
  root: string,
  inputs: Set<string>,
): (path: string) => Promise<Compiled> {
  let loading: Promise<Config | undefined> | undefined
  return async (path) => {
    inputs.add(path)
    checkUtf8(path)
    const own = path.endsWith('.css')
      ? { css: readText(path)!, files: [path] }
      : compileSass(path, root, inputs)
    for (const file of own.files) inputs.add(file)
    const config = await (loading ??= findConfig([process.cwd(), root], inputs))
    if (!config?.plugins.length) return own
    inputs.add(config.file)
    try {
      const { css, messages } = await postcss(config.plugins).process(own.css, {
        ...config.options,
        from: path,
        map: false,
      })
      for (const { type, file } of messages) if (type === 'dependency') inputs.add(file)
      return { css, files: own.files }
    } catch (error) {
      const { file = path, line, column, reason, message } = error as CssSyntaxError
      throw new Problem(`${shown(file)}${line ? `:${line}:${column}` : ''}: ${reason ?? message}`)
    }
  }
}
