import { createRequire } from 'node:module'
import { dirname, isAbsolute, join, resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type * as Sass from 'sass'
import { Problem, shown } from '../../common/problem'
import { findInstalled } from '../../read/installed'
import { packageOf } from '../../read/manifest'
import { checkUtf8, readText, stampOf } from '../../read/text'
import type { Compiled, StyleSetting } from './source'

/** Sass is slow, so a watch runs it only for what has changed. */
const compiled = new Map<string, Compiled & { stamp: string }>()

export async function compileSass(path: string, setting: StyleSetting): Promise<Compiled> {
  const { root, inputs } = setting
  const isIndented = path.endsWith('.sass')
  const {
    additionalData = '',
    loadPaths = [],
    ...others
  } = setting.css.preprocessorOptions?.[isIndented ? 'sass' : 'scss'] ?? {}
  const own = readText(path)!
  const made =
    typeof additionalData === 'string' ? additionalData + own : await additionalData(own, path)
  const text = typeof made === 'string' ? made : made.content
  const known = compiled.get(path)
  if (known?.stamp === text + stampOf(known?.files ?? [])) return known
  const from = join(root, 'package.json')
  const name = ['sass', 'sass-embedded'].find((name) => findInstalled(name, from))
  if (!name)
    throw new Problem(
      `${shown(path)}: this is Sass, which is not installed. Run "npm install --save-dev sass".`,
    )
  const require = createRequire(from)
  const sass = require(name) as typeof Sass
  try {
    const { css, loadedUrls } = sass.compileString(text, {
      ...(others as Sass.Options<'sync'>),
      url: pathToFileURL(path),
      syntax: isIndented ? 'indented' : 'scss',
      charset: false,
      loadPaths: loadPaths.map((folder) => resolve(root, folder)),
      importers: [
        ...importersFor(path, setting),
        ...(sass.NodePackageImporter ? [new sass.NodePackageImporter(root)] : []),
      ],
    })
    const files = loadedUrls
      .filter((url) => url.protocol === 'file:')
      .map((url) => fileURLToPath(url))
    files.forEach(checkUtf8)
    compiled.set(path, { css, files, stamp: text + stampOf(files) })
    return { css, files }
  } catch (error) {
    const { span, sassMessage } = error as Sass.Exception
    if (!span) throw error
    const file = fileURLToPath(span.url ?? pathToFileURL(path))
    // The cure may be a partial that is not there yet.
    inputs.add(file).add(dirname(file))
    checkUtf8(file)
    throw new Problem(
      `${shown(file)}:${span.start.line + 1}:${span.start.column + 1}: ${sassMessage}`,
    )
  }
}

/** Finds what an alias or a package's name leads to. Sass asks for each candidate until it has a file. */
function importersFor(path: string, { aliases }: StyleSetting): Sass.FileImporter<'sync'>[] {
  const candidatesOf = (url: string): string[] => {
    const folder = /^[@\w]/.test(url) && findInstalled(packageOf(url), path)
    const inPackage = folder ? [folder + url.slice(packageOf(url).length)] : []
    return [...aliases(url, path).filter(isAbsolute), ...inPackage]
  }
  return [0, 1, 2].map((index) => ({
    findFileUrl(url) {
      const found = candidatesOf(url)[index]
      return found ? pathToFileURL(found) : null
    },
  }))
}
