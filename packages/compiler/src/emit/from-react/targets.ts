// The exports that differ for a library that is written in React.
import { realpathSync } from 'node:fs'
import type { Export } from '../../describe/model'
import { COPY } from '../../transform/react/copies'
import { addExport, eachEntry, quote, type Context, type Target } from '../module'

/** Whether a value is the same one in all of the package's exports, React's among them. */
export function isShared({ kind, declaration }: Export, { reactUse }: Context): boolean {
  return kind === 'type' || !reactUse?.has(realpathSync(declaration.getSourceFile().fileName))
}

/** The author's own code, on React itself. */
export const asWritten: Target = (context) =>
  eachEntry(context, 'react', (path, exports, up, entry) => {
    const { entries, modules } = context.library
    const file = entries.get(entry)!
    const hasDefault = exports.some(({ key, kind }) => key === 'default' && kind !== 'type')
    const code = (ending: string): string => {
      const from = quote(`${up}lib/${modules.get(file)}${ending}.js`)
      return `export * from ${from}${hasDefault ? `\nexport { default } from ${from}` : ''}`
    }
    return addExport(context.files, path, [
      code(context.reactUse!.has(realpathSync(file.fileName)) ? COPY : ''),
      code(''),
    ])
  })
