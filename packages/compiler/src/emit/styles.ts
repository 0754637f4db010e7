// The files that hold a library's CSS: for a page, for one component, and for shadow roots.

import { basename } from 'node:path'
import { transformSync } from 'esbuild'
import { componentsIn, type ComponentExport, type Export } from '../describe/model'
import type { Files } from '../common/files'
import { cssAt, cssInModule, hasAssets } from '../transform/styles/assets'
import { adaptToShadow } from '../transform/styles/shadow'
import type { Sheet } from '../transform/styles/sheets'

/** A sheet that some elements adopt, and the name of its module. */
export interface ShadowSheet extends Pick<Sheet, 'isCommon' | 'users'> {
  name: string
}

export const STYLE_EXPORTS = {
  './style.css': { types: './style.css.d.ts', default: './style.css' },
  './css/*.css': { types: './style.css.d.ts', default: './css/*.css' },
}

const joined = (sheets: Sheet[]): string => sheets.map(({ css }) => css).join('\n')

/** Adds `style.css`, and under `css/` what all components need, and what each does besides. */
function addPageStyles(files: Files, sheets: Sheet[], exports: Export[], mark: string): void {
  const add = (path: string, css: string): unknown => files.set(path, cssAt(path, css))
  add('style.css', joined(sheets) + mark)
  add('css/base.css', joined(sheets.filter(({ isCommon }) => isCommon)) + mark)
  for (const item of exports) {
    const parts = componentsIn([item])
    const own = sheets.filter(
      ({ isCommon, users }) => !isCommon && parts.some((part) => users.has(part)),
    )
    // Some file systems take `Base` for `base`.
    if (parts.length) add(`css/${item.name.replace(/^base$/i, '$&_')}.css`, joined(own))
  }
  // TypeScript may be asked to check that an import is there.
  files.set('style.css.d.ts', 'export {}\n')
}

/** esbuild is slow to start, so the sheets are shortened in one call. */
function minified(sheets: string[]): string[] {
  const GAP = '@vdtree-gap;'
  const options = {
    loader: 'css',
    minifyWhitespace: true,
    charset: 'utf8',
    logLevel: 'silent',
  } as const
  const parts = transformSync(sheets.join(GAP), options).code.trim().split(GAP)
  return parts.length === sheets.length ? parts : sheets
}

interface Part extends ShadowSheet {
  css?: string
  href?: string
  /** An adopted sheet cannot have an `@import`. */
  isImport?: boolean
  isForPage?: boolean
}

function imported(params: string): Partial<Part> {
  const href = /^"([^"\\]*)"$/.exec(params)?.[1]
  return href ? { href } : { css: `@import ${params};`, isImport: true }
}

function addShadowStyles(files: Files, parts: Part[], library: string): ShadowSheet[] {
  const taken = new Set<string>()
  const texts = minified(parts.map(({ css = '' }) => css))
  return parts.map(({ name, href, isImport, isForPage, isCommon, users }, index) => {
    while (taken.size === taken.add(name.toLowerCase()).size) name += '_'
    const [path, css] = [`element/styles/${name}`, texts[index]!]
    // A server can link to it, in place of printing it.
    if (css) files.set(`${path}.css`, `${cssAt(path, css)}\n`)
    const fields = {
      css: css && cssInModule(path, css),
      href: href && JSON.stringify(href),
      file: css && JSON.stringify([library, `${path}.css`]),
      hasAssets: hasAssets(css),
      isImport,
      isForPage,
    }
    const lines = Object.entries(fields).flatMap(([field, code]) =>
      code ? `  ${field}: ${code},\n` : [],
    )
    files.set(`${path}.js`, `export default {\n${lines.join('')}}\n`)
    return { name, isCommon, users }
  })
}

/** Returns the sheets for shadow roots, in the order of the cascade, if `hasElements`. */
export function addStyles(
  files: Files,
  sheets: Sheet[],
  exports: Export[],
  library: string,
  hasElements: boolean,
): ShadowSheet[] {
  if (!sheets.length) return []
  const adapted = hasElements
    ? adaptToShadow(
        sheets.map(({ css }) => css),
        library,
      )
    : undefined
  addPageStyles(files, sheets, exports, adapted?.mark ?? '')
  if (!adapted) return []

  const common = { isCommon: true, users: new Set<ComponentExport>() }
  const parts: Part[] = [
    ...adapted.imports.map(imported).flatMap((part) => [
      { ...common, ...part, name: 'page-import', isForPage: true },
      { ...common, ...part, name: 'import' },
    ]),
    { ...common, name: 'page-fonts', css: adapted.fonts, isForPage: true },
    { ...common, name: 'page-tokens', css: adapted.tokens + adapted.switches, isForPage: true },
    { ...common, name: 'switches', css: adapted.switches },
    ...sheets.map((sheet, index) => ({
      ...sheet,
      name:
        basename(sheet.source)
          .replace(/\..*/, '')
          .replace(/[^\w-]/g, '_') || 'layers',
      css: adapted.sheets[index],
    })),
  ]
  return addShadowStyles(
    files,
    parts.filter(({ css, href }) => css || href),
    library,
  )
}
