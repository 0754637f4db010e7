import { createHash } from 'node:crypto'
import { basename, extname } from 'node:path'
import { specifierFor } from '../../common/files'

/** An asset of more bytes than this is a file of its own, as in Vite. */
export const INLINE_LIMIT = 4096

/** The files that are not code, by their paths in the package. */
export type Assets = Map<string, Buffer>

/** Stands for the package's root in an asset's URL, until it is known where that URL is written. */
export const ROOT_MARK = '/vdtree-package/'

const MARKED_URL = new RegExp(`url\\("?${ROOT_MARK}([^)"#]*)([^)"]*)"?\\)`, 'g')

export const hashOf = (content: string | Buffer): string =>
  createHash('sha256').update(content).digest('hex').slice(0, 8)

/** Returns its path in the package. */
export function addAsset(assets: Assets, source: string, content: Buffer): string {
  const extension = extname(source)
  const name = `${basename(source, extension)}-${hashOf(content)}${extension}`
  const path = `assets/${name.replace(/[^\w.-]/g, '_')}`
  assets.set(path, content)
  return path
}

export const hasAssets = (css: string): boolean => css.includes(ROOT_MARK)

/** CSS as it reads in the file at `path`. */
export function cssAt(path: string, css: string): string {
  return css.replace(MARKED_URL, (_, asset, hash) => `url("${specifierFor(path, asset)}${hash}")`)
}

/** The expression for an asset's URL in the module at `path`. Bundlers know this form, and copy the file. */
export function urlAt(path: string, asset: string): string {
  return `new URL(${JSON.stringify(specifierFor(path, asset))}, import.meta.url).href`
}

/** The expression for some CSS in the module at `path`. */
export function cssInModule(path: string, css: string): string {
  const parts = css.split(MARKED_URL)
  const texts = parts.flatMap((text, index) => {
    if (index % 3 === 2) return []
    if (index % 3 === 1) return urlAt(path, text)
    const [before, after] = [
      index ? `${parts[index - 1]}")` : '',
      index + 1 < parts.length ? 'url("' : '',
    ]
    return JSON.stringify(before + text + after)
  })
  return texts.join(' + ')
}
