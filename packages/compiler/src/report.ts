import { gzipSync } from 'node:zlib'
import { shown } from './common/problem'
import type { Built } from './build'

const LISTED = 40

export const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`

/** The lines of a table. Its first column is text, and the others are figures. */
export function aligned(rows: string[][]): string[] {
  const widths = rows[0]!.map((_, column) => Math.max(...rows.map((row) => row[column]!.length)))
  return rows.map((row) =>
    `  ${row.map((cell, column) => (column ? cell.padStart(widths[column]!) : cell.padEnd(widths[0]!))).join('  ')}`.trimEnd(),
  )
}

/** What a build wrote: a line for each folder and top-level file. */
export function report({ name, out, components, files }: Built): string {
  const groups = new Map<string, [path: string, text: string | Buffer][]>()
  for (const file of files) {
    const group = /^(runtime\/vdtree[^/]*\/|[^/]+\/?)/.exec(file[0])![0]
    groups.set(group, [...(groups.get(group) ?? []), file])
  }
  const rows = [...groups]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([group, all]) => {
      const code = all
        .filter(([path]) => /\.(js|svelte|css)$/.test(path))
        .map(([, text]) => text)
        .join('')
      const bytes = all.reduce((sum, [, text]) => sum + Buffer.byteLength(text), 0)
      return [group, `${all.length}`, kilobytes(bytes), code && kilobytes(gzipSync(code).length)]
    })
  rows.unshift(['', 'files', 'size', 'code, gzipped'])
  const more = components.length > LISTED ? ` and ${components.length - LISTED} more` : ''
  return [
    `Wrote ${name} to ${shown(out)}: ${components.slice(0, LISTED).join(', ')}${more}.`,
    ...aligned(rows),
  ].join('\n')
}
