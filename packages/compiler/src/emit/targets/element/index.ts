import { addReference } from '../../reference'
import { addExport, addModule, quote, type Code, type Target } from '../../module'
import { definition, shareSheets } from './definition'
import { readElements } from './model'
import { addMarkupTypes, declaration } from './types'

export const element: Target = (context) => {
  const elements = readElements(context)
  const unique = [...new Set(elements.values())]
  const imports = [...context.entries.keys()].map((entry) => `import './${entry || 'index'}.js'\n`)
  const server = `${imports.join('')}
export { h, raw } from 'vdtree'
export { toElementHtml } from 'vdtree-element/server'`
  shareSheets(context)
  addReference(unique, context)
  return {
    ...addModule(context, 'element', {
      component(item): Code {
        const element = elements.get(item)!
        const line = `export { default } from ${quote(`./${element.item.name}.js`)}`
        return element.item === item
          ? [definition(element, context), declaration(element, context)]
          : [line, line]
      },
    }),
    ...addExport(context.files, 'element/server', [server, server]),
    ...addMarkupTypes(unique, context),
    './element/*': { types: './element/components/*.d.ts', default: './element/components/*.js' },
  }
}
