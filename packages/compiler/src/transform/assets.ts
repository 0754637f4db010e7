// The imports in code that give no code: style sheets, assets, and those that end in `?inline`, `?raw` or `?url`.

import { readFileSync, statSync } from 'node:fs'
import { transform } from 'esbuild'
import type { ResolveIdResult } from 'rolldown'
import { placeOfImport, problemAtImport } from '../common/diagnostics'
import { shown } from '../common/problem'
import { ASSET_TYPES, QUERIES } from '../read/assets'
import type { Names } from '../read/names'
import { readText } from '../read/text'
import { addAsset, cssAt, INLINE_LIMIT, ROOT_MARK } from './styles/assets'
import { bundleSheet } from './styles/bundle'
import type { StyleContext } from './styles/plugin'
import { STYLE_FILE } from './styles/source'

const ASSET_FILE = new RegExp(`\\.(${ASSET_TYPES.join('|')})$`, 'i')

export const isAsset = (path: string): boolean => ASSET_FILE.test(path)

type Form = 'sheet' | 'raw' | 'inline' | 'data'

/** The file and the form of a module that `AssetLoader` has resolved. */
export function assetOf(id: string): [path: string, form: Form] | undefined {
  const [, path, form] = /^\0(.*)\?(sheet|raw|inline|data)\.js$/.exec(id) ?? []
  return path ? [path, form as Form] : undefined
}

const readAs = (form: Form, path: string): string => `\0${path}?${form}.js`

export class AssetLoader {
  readonly warnings: string[] = []
  /** The CSS modules, by the id under which code imports their classes. */
  readonly classes = new Map<string, string>()

  constructor(
    readonly styles: StyleContext,
    private readonly names: Names,
  ) {}

  async resolve(
    path: string,
    query: string | undefined,
    written: string,
    importer: string,
  ): Promise<ResolveIdResult> {
    this.styles.inputs.add(path)
    const words = query?.split('&') ?? []
    if (!words.every((word) => QUERIES.includes(word)))
      throw problemAtImport(importer, written, `?${query} has no meaning here. ${adviceOn(words)}`)
    if (words.includes('raw')) return readAs('raw', path)
    if (STYLE_FILE.test(path)) return this.resolveSheet(path, words)
    const { size } = statSync(path)
    // Only a data URL is the same on a server and in a page, with nothing set up.
    if (!words.length && size > 4 * INLINE_LIMIT)
      this.warnings.push(
        `${placeOfImport(importer, written)}: warning: ${shown(path)} becomes a data URL of ${Math.round(size / 750)} kB. Import it with ?url for a file, or with ?inline to keep it so.`,
      )
    const isSmall = size <= INLINE_LIMIT && !words.includes('no-inline')
    return !words.length || isSmall || words.includes('inline')
      ? readAs('data', path)
      : this.asFile(path, readFileSync(path))
  }

  async load(path: string, form: Form): Promise<string> {
    if (form === 'sheet') return ''
    if (form === 'data') {
      const options = { loader: 'dataurl', sourcefile: path, format: 'esm' } as const
      return (await transform(readFileSync(path), options)).code
    }
    // A relative URL would mean nothing in a string.
    const text = form === 'raw' ? readText(path) : await bundleSheet(path, this.styles, Infinity)
    return `export default ${JSON.stringify(text)}`
  }

  private async resolveSheet(path: string, words: string[]): Promise<ResolveIdResult> {
    if (words.includes('inline')) return readAs('inline', path)
    if (words.length) {
      const css = cssAt('assets/sheet.css', await bundleSheet(path, this.styles, INLINE_LIMIT))
      return this.asFile(path.replace(STYLE_FILE, '.css'), Buffer.from(css))
    }
    if (!/\.module\.\w+$/.test(path)) return readAs('sheet', path)
    // Its classes get their names once all the sheets are known.
    const id = `${ROOT_MARK}lib/${this.names.of(path)}`
    this.classes.set(id, path)
    return { id, external: true, moduleSideEffects: false }
  }

  private asFile(path: string, content: Buffer): ResolveIdResult {
    const id = ROOT_MARK + addAsset(this.styles.assets, path, content)
    return { id, external: true, moduleSideEffects: false }
  }
}

export const WORKER_ADVICE =
  'Put its code in one JavaScript file, import that with ?url, and pass the URL to new Worker().'

function adviceOn(words: string[]): string {
  return words.some((word) => word.endsWith('worker'))
    ? WORKER_ADVICE
    : `There are ${QUERIES.map((word) => `?${word}`).join(', ')}.`
}
