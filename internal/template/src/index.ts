export {
  isTemplate,
  namespaceAt,
  textIn,
  valueIn,
  writeAttribute,
  writeAttributes,
} from './attributes'
export { withRest } from './ref'
export type { Attached, Attribute, Template, TemplateNode, Values, Writer } from './types'
