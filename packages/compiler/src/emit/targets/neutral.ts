// The exports for no framework: the root, and the entries as they are written, for another library.

import { BOUND } from 'vdtree-rules'
import { propsOfKind } from '../../describe/description'
import { componentsIn, isWrapped, type Export } from '../../describe/model'
import { addExport, describe, eachEntry, keyOf, libraryFor, quote, source } from '../module'
import type { Context, Target } from '../module'
import { isShared } from '../from-react/targets'
import { convertedTrees } from './trees'

/** The same export, with a note on each component in it that takes a binding. Astro gives those a plain value. */
function withNotes(item: Export, index: number, context: Context, up: string): string | undefined {
  const bound = componentsIn([item]).filter(
    ({ component }) => propsOfKind(component, 'bound').length,
  )
  if (!bound.length) return undefined
  const modules = [...new Set([item, ...bound].map((part) => libraryFor(part, context, up)))]
  const valueOf = (part: Export): string =>
    source(part).replace('lib', `lib${index}_${modules.indexOf(libraryFor(part, context, up))}`)
  const notes = bound.map(
    (part) =>
      `Reflect.set(${valueOf(part)}, Symbol.for(${quote(BOUND.description)}), ${describe(part, ['names', 'models'])})`,
  )
  return `${modules.map((from, at) => `import * as lib${index}_${at} from ${from}\n`).join('')}const noted${index} = /* @__PURE__ */ (() => (${[...notes, valueOf(item)].join(', ')}))()
export { noted${index} as ${keyOf(item.key)} }`
}

export const neutral: Target = (context) => ({
  ...eachEntry(context, '', (path, exports, up) => {
    const lines = exports
      .filter((item) => !isWrapped(item) && isShared(item, context))
      .map(
        (item) =>
          `export ${item.kind === 'type' ? 'type ' : ''}{ ${keyOf(item.key)} } from ${libraryFor(item, context, up)}`,
      )
    const values = lines.filter((line) => !line.startsWith('export type'))
    return addExport(context.files, path, [values.join('\n'), lines.join('\n')])
  }),
  ...(context.library.isReact ? convertedTrees : forLibraries)(context),
})

const forLibraries: Target = (context) =>
  eachEntry(context, 'vdtree', (path, exports, up, entry) => {
    const { entries, modules } = context.library
    const from = quote(`${up}lib/${modules.get(entries.get(entry)!)}.js`)
    const plain = exports.map(
      ({ key, kind }) => key === 'default' && kind !== 'type' && `export { default } from ${from}`,
    )
    const noted = exports.map((item, index) => withNotes(item, index, context, up) ?? plain[index])
    const code = (lines: unknown[]): string =>
      [`export * from ${from}`, ...lines.filter(Boolean)].join('\n')
    return addExport(context.files, path, [code(noted), code(plain)])
  })
