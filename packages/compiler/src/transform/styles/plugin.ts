// How the bundler reads a style sheet, and what that refers to.

import { readFileSync, statSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { OnResolveArgs, OnResolveResult, Plugin, PluginBuild } from 'esbuild'
import { shown } from '../../common/problem'
import type { Aliases } from '../aliases'
import { addAsset, ROOT_MARK, type Assets } from './assets'
import { STYLE_FILE, type Compiled } from './source'

export interface StyleContext {
  read(path: string): Promise<Compiled>
  aliases: Aliases
  assets: Assets
  inputs: Set<string>
}

/** Marks a request of the plugin's own. */
const OWN = { isOwn: true }

/** A URL in a Sass partial is relative to that file. */
async function find(
  path: string,
  { kind, importer, resolveDir: folder, pluginData }: OnResolveArgs,
  bundler: PluginBuild,
  { aliases, inputs }: StyleContext,
): Promise<string | undefined> {
  const others = ((pluginData as Compiled | undefined)?.files ?? []).map(dirname)
  for (const resolveDir of new Set([folder, ...others])) {
    inputs.add(resolve(resolveDir, path))
    for (const candidate of aliases(path, importer)) {
      if (candidate === path && path.startsWith('/')) continue
      const found = await bundler.resolve(candidate, { kind, resolveDir, pluginData: OWN })
      if (!found.errors.length && !found.external) return (inputs.add(found.path), found.path)
    }
  }
  return undefined
}

async function resolveUrl(
  args: OnResolveArgs,
  bundler: PluginBuild,
  context: StyleContext,
  limit: number,
): Promise<OnResolveResult | undefined> {
  if (/^(#|\/\/|[a-z][a-z\d+.-]+:|$)/i.test(args.path)) return { external: true }
  const [, written, query = '', hash = ''] = /^([^?#]*)(?:\?([^#]*))?(#.*)?$/.exec(args.path)!
  const decoded = written!.replace(/(%[\da-f]{2})+/gi, (bytes) =>
    Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
  )
  const path =
    (await find(written!, args, bundler, context)) ?? (await find(decoded, args, bundler, context))
  // It is then on the consumer's site.
  if (!path) return args.path.startsWith('/') ? { external: true } : undefined
  if (args.kind !== 'url-token') return { path }
  const isSmall = statSync(path).size <= limit && !hash && query !== 'no-inline'
  // The path goes into the output's comments, and so is relative.
  if (isSmall || query === 'inline' || limit === Infinity)
    return { namespace: 'dataurl', path: shown(path), suffix: hash }
  const asset = addAsset(context.assets, path, readFileSync(path))
  return { path: ROOT_MARK + asset + hash, external: true }
}

/** An asset of up to `limit` bytes becomes a data URL. */
export function stylePlugin(context: StyleContext, limit: number): Plugin {
  return {
    name: 'vdtree-styles',
    setup(bundler) {
      bundler.onResolve({ filter: /^/ }, (args) =>
        args.pluginData === OWN || args.kind === 'entry-point'
          ? undefined
          : resolveUrl(args, bundler, context, limit),
      )
      bundler.onLoad({ filter: STYLE_FILE, namespace: 'file' }, async ({ path }) => {
        const compiled = await context.read(path)
        const loader = /\.module\.\w+$/.test(path) ? 'local-css' : 'css'
        return { contents: compiled.css, loader, pluginData: compiled }
      })
      bundler.onLoad({ filter: /^/, namespace: 'dataurl' }, ({ path }) => ({
        contents: readFileSync(resolve(path)),
        loader: 'dataurl',
      }))
    },
  }
}
