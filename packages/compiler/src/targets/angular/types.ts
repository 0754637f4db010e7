import type { ComponentExport } from '../../describe/model'
import { indented, keyOf, libraryFor, quote, type Context } from '../module'
import { authorsProps, hostType, ownType } from '../wrapper'
import type { Face, Input, Output } from './model'

const isRequired = ({ prop }: Input): boolean =>
  !prop.isOptional && (prop.kind === 'value' || prop.kind === 'component')

function inputType({ prop }: Input): string {
  if (prop.kind === 'bound' || prop.isBindable) return `host.Unbound<${ownType(prop)}>`
  return hostType(prop)
}

function outputType({ prop }: Output): string {
  if (prop.kind === 'event') return `host.Emitted<${ownType(prop)}>`
  return `NonNullable<host.${prop.kind === 'bound' ? 'BoundValue' : 'Unbound'}<${ownType(prop)}>>`
}

/** The class as Angular's template checker reads it. */
export function declarationsOf(item: ComponentExport, face: Face, context: Context): string {
  const { name, generics, component } = item
  const { inputs, outputs, projected } = face
  const self = name + generics.args.replace(/[^<>,]+/g, 'any')
  const typed = (type: string): string => type.replaceAll('<P, ', `<${name}Props${generics.args}, `)
  const record = (entries: string[]): string => `{ ${entries.join('; ')} }`
  const members = [
    ...inputs.map(
      (input) =>
        `${input.prop.doc}${keyOf(input.member)}: ${typed(inputType(input))}${isRequired(input) ? '' : ' | undefined'}`,
    ),
    ...outputs.map(
      (output) =>
        `${output.prop.doc}readonly ${keyOf(output.member)}: ng.EventEmitter<${typed(outputType(output))}>`,
    ),
    ...component.methods.map(
      (method) =>
        `readonly ${keyOf(method)}: host.At<host.HandleOf<${name}Props${generics.args}>, ${quote(method)}>`,
    ),
    // An attribute with no value.
    ...inputs
      .filter(({ prop }) => prop.type === 'Boolean' && prop.kind !== 'bound')
      .map(
        ({ member }) =>
          `static ${keyOf(`ngAcceptInputType_${member}`)}: boolean | '' | null | undefined`,
      ),
    `static ɵfac: ng.ɵɵFactoryDeclaration<${self}, never>`,
    `static ɵcmp: ng.ɵɵComponentDeclaration<${[
      self,
      quote(face.selector),
      'never',
      record(
        inputs.map(
          (input) =>
            `${quote(input.member)}: { "alias": ${quote(input.name)}; "required": ${isRequired(input)} }`,
        ),
      ),
      record(outputs.map((output) => `${quote(output.member)}: ${quote(output.name)}`)),
      'never',
      projected.length ? quote(projected.map(([, selector]) => selector)) : 'never',
      'true',
      'never',
    ].join(', ')}>`,
  ]
  return `import * as ng from '@angular/core'
import type * as host from 'vdtree-compiler/#angular'
import type * as lib from ${libraryFor(item, context)}

type ${name}Props${generics.alias} = ${authorsProps(item)}

${item.doc}export default class ${name}${generics.alias} {
${indented(members.join('\n'))}
}`
}
