import { propsOfKind } from '../../../describe/description'
import { SHARED, sharedBy } from '../../../read/built'
import type { ShadowSheet } from '../../styles'
import { describe, quote, type Context } from '../../module'
import { withFeatures } from '../../wrapper'
import { CONTROL, type ElementModel } from './model'

/** The lines that import some sheets two folders down, and the list of them. Those of other libraries come first. */
function sheetList(sheets: ShadowSheet[], { bases }: Context): [imports: string, list: string] {
  const others = bases.filter(({ modules }) => modules.includes('styles'))
  const all = [
    ...others.map((base) => ({ from: sharedBy(base, 'styles'), spread: '...' })),
    ...sheets.map(({ name }) => ({ from: `../../element/styles/${name}.js`, spread: '' })),
  ]
  return [
    all.map(({ from }, index) => `import sheet${index} from ${quote(from)}\n`).join(''),
    all.length ? `[${all.map(({ spread }, index) => `${spread}sheet${index}`).join(', ')}]` : '',
  ]
}

/** For a library whose shadow roots hold this one's components. */
export function shareSheets(context: Context): void {
  const [imports, list] = sheetList(context.sheets, context)
  if (list) context.files.set(`${SHARED}/styles.js`, `${imports}\nexport default ${list}\n`)
}

export function definition(element: ElementModel, context: Context): string {
  const { item, tag, shadow, form, properties, methods } = element
  const { component } = item
  const names = (kind: 'event' | 'bound'): string =>
    quote(propsOfKind(component, kind).map(({ name }) => name))
  const options = [
    `props: { ${properties.map(({ name, type }) => `${quote(name)}: ${type}`).join(', ')} }`,
    `events: ${names('event')}`,
    `bind: ${names('bound')}`,
    form && `form: ${quote(form)}`,
    methods.length && `methods: ${quote(methods)}`,
    `shadow: ${shadow}`,
  ]
  // A control's ARIA attributes belong on the control, even if its rest props go to an element around it.
  const { rest, spreadOn } = component.usage
  const takesAria =
    rest && (!form || !spreadOn.size || [...spreadOn].some((on) => CONTROL.test(on)))
  const [imports, value] = withFeatures(item, context, 'element')
  const own = context.sheets.filter(({ isCommon, users }) => isCommon || users.has(item))
  const [sheetImports, sheets] = shadow ? sheetList(own, context) : ['', '']
  return `import { defineElement } from 'vdtree-element/#built'
${imports}
${sheetImports}
export default defineElement(${quote(tag)}, ${value}, {
${options
  .filter(Boolean)
  .map((option) => `  ${option},\n`)
  .join(
    '',
  )}}, ${describe(item, ['names', 'style', 'joins', 'models', 'booleans'], { rest: takesAria, library: `${context.project.name}@${context.project.manifest.version ?? '0.0.0'}` })}${sheets && `, ${sheets}`})
`
}
