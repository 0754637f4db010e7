// The exports for no framework: the root, and the entries as they are written, for another library.

import { isWrapped } from '../describe/model'
import { addExport, eachEntry, keyOf, libraryFor, quote, type Target } from './module'

export const neutral: Target = (context) => ({
  ...eachEntry(context, '', (path, exports, up) => {
    const lines = exports
      .filter((item) => !isWrapped(item))
      .map(
        (item) =>
          `export ${item.kind === 'type' ? 'type ' : ''}{ ${keyOf(item.key)} } from ${libraryFor(item, context, up)}`,
      )
    const values = lines.filter((line) => !line.startsWith('export type'))
    return addExport(context.files, path, [values.join('\n'), lines.join('\n')])
  }),
  ...eachEntry(context, 'vdtree', (path, exports, up, entry) => {
    const { entries, modules } = context.library
    const from = quote(`${up}lib/${modules.get(entries.get(entry)!)}.js`)
    const hasDefault = exports.some(({ key, kind }) => key === 'default' && kind !== 'type')
    const code = `export * from ${from}${hasDefault ? `\nexport { default } from ${from}` : ''}`
    return addExport(context.files, path, [code, code])
  }),
})
