// How the bundler reads style sheets and assets, and the imports that end in `?inline`, `?raw` or `?url`.

import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { build, type Loader, type OnLoadResult, type OnResolveArgs } from 'esbuild'
import type { OnResolveResult, Plugin, PluginBuild } from 'esbuild'
import { shown } from '../problem'
import { readText } from '../project/text'
import { addAsset, cssAt, INLINE_LIMIT, ROOT_MARK, type Assets } from './assets'
import { STYLE_FILE, type Compiled } from './source'

export const ASSET_TYPES =
  'aac apng avif bmp eot flac gif ico jpeg jpg mp3 mp4 ogg otf pdf png svg ttf vtt wav webm webp woff woff2'.split(
    ' ',
  )
export const QUERIES = ['inline', 'no-inline', 'raw', 'url']

const ASSET_FILE = new RegExp(`\\.(${ASSET_TYPES.join('|')})$`, 'i')
const QUERY = /\?([\w&=-]*)$/

export interface StyleContext {
  read(path: string): Promise<Compiled>
  assets: Assets
  inputs: Set<string>
  /** The settings by which a path is found. */
  tsconfig: string
}

/** Marks a request of the plugin's own. */
const OWN = { isOwn: true }

type Form = 'dataurl' | 'raw' | 'inline' | 'file'

/** The path goes into the output's comments, and so is relative. */
const readAs = (namespace: Form, path: string): OnResolveResult => ({
  namespace,
  path: shown(path),
})

class StyleLoader {
  constructor(
    private readonly bundler: PluginBuild,
    private readonly context: StyleContext,
    private readonly limit: number,
  ) {}

  /** A URL in a Sass partial is relative to that file. */
  private async find(args: OnResolveArgs, path: string): Promise<string | undefined> {
    const others = ((args.pluginData as Compiled | undefined)?.files ?? []).map(dirname)
    for (const resolveDir of new Set([args.resolveDir, ...others])) {
      const found = await this.bundler.resolve(path, {
        kind: args.kind,
        resolveDir,
        pluginData: OWN,
      })
      if (found.errors.length || found.external) continue
      this.context.inputs.add(found.path)
      return found.path
    }
    return undefined
  }

  private asFile(path: string, content: Buffer = readFileSync(path), hash = ''): OnResolveResult {
    return { path: ROOT_MARK + addAsset(this.context.assets, path, content) + hash, external: true }
  }

  /** A sheet with all that it imports. */
  private async bundled(path: string, limit: number): Promise<string> {
    const { outputFiles } = await build({
      entryPoints: [path],
      bundle: true,
      write: false,
      minifyWhitespace: true,
      charset: 'utf8',
      logLevel: 'silent',
      tsconfig: this.context.tsconfig,
      plugins: [stylePlugin(this.context, limit)],
    })
    return outputFiles[0]!.text
  }

  async resolveUrl(args: OnResolveArgs): Promise<OnResolveResult | undefined> {
    // It is on the consumer's site, or elsewhere.
    if (/^([/#]|[a-z][a-z\d+.-]+:|$)/i.test(args.path)) return { external: true }
    if (args.kind === 'import-rule') return undefined
    const [, written, query = '', hash] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/.exec(args.path)!
    const decoded = written!.replace(/(%[\da-f]{2})+/gi, (bytes) =>
      Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
    )
    const path = (await this.find(args, written!)) ?? (await this.find(args, decoded))
    if (!path) return undefined
    const isSmall = statSync(path).size <= this.limit && !hash && query !== 'no-inline'
    return isSmall || query === 'inline' || this.limit === Infinity
      ? { ...readAs('dataurl', path), suffix: hash }
      : this.asFile(path, undefined, hash)
  }

  async resolveQuery(args: OnResolveArgs): Promise<OnResolveResult | undefined> {
    const words = QUERY.exec(args.path)![1]!.split('&')
    const path = await this.find(args, args.path.replace(QUERY, ''))
    if (!path) return undefined
    if (!words.every((word) => QUERIES.includes(word))) {
      const text = `?${words.join('&')} has no meaning here. There are ${QUERIES.map((word) => `?${word}`).join(', ')}.`
      return { errors: [{ text }] }
    }
    if (words.includes('raw')) return readAs('raw', path)
    if (STYLE_FILE.test(path)) {
      if (words.includes('inline')) return readAs('inline', path)
      const css = cssAt('assets/sheet.css', await this.bundled(path, INLINE_LIMIT))
      return this.asFile(path.replace(STYLE_FILE, '.css'), Buffer.from(css))
    }
    const isSmall = statSync(path).size <= INLINE_LIMIT && !words.includes('no-inline')
    return isSmall || words.includes('inline') ? readAs('dataurl', path) : this.asFile(path)
  }

  /** Only a data URL is the same on a server and in a page, with nothing set up. */
  async resolveAsset(args: OnResolveArgs): Promise<OnResolveResult | undefined> {
    const path = await this.find(args, args.path)
    if (!path) return undefined
    const { size } = statSync(path)
    const text = `${shown(path)} becomes a data URL of ${Math.round(size / 750)} kB. Import it with ?url for a file, or with ?inline to keep it so.`
    return { ...readAs('dataurl', path), warnings: size > 4 * INLINE_LIMIT ? [{ text }] : [] }
  }

  async load(path: string, namespace: Form): Promise<OnLoadResult> {
    if (namespace === 'dataurl') return { contents: readFileSync(path), loader: 'dataurl' }
    if (namespace === 'raw') return { contents: readText(path), loader: 'text' }
    // A relative URL would mean nothing in a string.
    if (namespace === 'inline')
      return { contents: await this.bundled(path, Infinity), loader: 'text' }
    const compiled = await this.context.read(path)
    const loader: Loader = /\.module\.\w+$/.test(path) ? 'local-css' : 'css'
    return { contents: compiled.css, loader, pluginData: compiled }
  }
}

export function stylePlugin(context: StyleContext, limit = INLINE_LIMIT): Plugin {
  return {
    name: 'vdtree-styles',
    setup(bundler) {
      const loader = new StyleLoader(bundler, context, limit)
      bundler.onResolve({ filter: /^/ }, (args) => {
        if (args.pluginData === OWN || args.kind === 'entry-point') return undefined
        if (args.kind === 'url-token' || args.kind === 'import-rule') return loader.resolveUrl(args)
        if (QUERY.test(args.path)) return loader.resolveQuery(args)
        return ASSET_FILE.test(args.path) ? loader.resolveAsset(args) : undefined
      })
      bundler.onLoad({ filter: STYLE_FILE, namespace: 'file' }, ({ path }) =>
        loader.load(path, 'file'),
      )
      for (const namespace of ['dataurl', 'raw', 'inline'] as const)
        bundler.onLoad({ filter: /^/, namespace }, ({ path }) =>
          loader.load(resolve(path), namespace),
        )
    },
  }
}
