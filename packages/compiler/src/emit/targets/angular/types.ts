import { isFlag } from '../../../describe/description'
import type { ComponentExport } from '../../../describe/model'
import { indented, keyOf, libraryFor, quote, type Context } from '../../module'
import { authorsProps, hostType, ownType } from '../../wrapper'
import type { Face, Input, Output } from './model'

const isRequired = ({ prop }: Input): boolean =>
  !prop.isOptional && (prop.kind === 'value' || prop.kind === 'component')

function inputType({ prop }: Input): string {
  if (prop.kind === 'bound' || prop.isBindable) return `host.Unbound<${ownType(prop)}>`
  return hostType(prop)
}

function outputType({ prop }: Output): string {
  if (prop.kind === 'event') return `host.Emitted<${ownType(prop)}>`
  if (prop.kind === 'bound') return `host.BoundValue<${ownType(prop)}>`
  return `NonNullable<host.Unbound<${ownType(prop)}>>`
}

/** What a template may give an input beside its own type. */
function alsoAccepted({ name, prop }: Input, { inputs, controls }: Face): string | undefined {
  // An attribute with no value.
  if (isFlag(prop)) return prop.kind === 'bound' ? "''" : "'' | boolean | null"
  // `[formField]` binds its rules to the inputs of these names, whether or not the field has them.
  const control = inputs.find((input) => input.name === controls[0])
  if (control && name === 'pattern' && prop.type === 'String') return 'readonly RegExp[]'
  if (control && prop.isInherited && /^(min|max)$/.test(name)) return inputType(control)
  return undefined
}

/** The class as Angular's template checker reads it. */
export function declarationsOf(item: ComponentExport, face: Face, context: Context): string {
  const { name, generics, component } = item
  const { inputs, outputs, projected } = face
  const anyArgs = generics.args.replace(/[^<>,]+/g, 'any')
  const self = name + anyArgs
  const typed = (type: string, args = generics.args): string =>
    type.replaceAll('<P, ', `<${name}Props${args}, `)
  const record = (entries: string[]): string => `{ ${entries.join('; ')} }`
  const members = [
    ...inputs.map(
      (input) =>
        `${input.prop.doc}${keyOf(input.member)}: ${input.name === generics.choice?.prop ? generics.choice.parameter : typed(inputType(input))}${isRequired(input) ? '' : ' | undefined'}`,
    ),
    ...outputs.map(
      (output) =>
        `${output.prop.doc}readonly ${keyOf(output.member)}: ng.EventEmitter<${typed(outputType(output))}>`,
    ),
    ...component.methods.map(
      (method) =>
        `readonly ${keyOf(method)}: host.At<host.HandleOf<${name}Props${generics.args}>, ${quote(method)}>`,
    ),
    ...inputs.flatMap((input) => {
      const also = alsoAccepted(input, face)
      if (!also) return []
      // A static member cannot name the class's type parameters.
      const type = typed(`${inputType(input)} | ${also}`, anyArgs)
      return `static ${keyOf(`ngAcceptInputType_${input.member}`)}: ${type} | undefined`
    }),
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

type ${name}Props${generics.alias} = ${authorsProps(item, true)}

${item.doc}export default class ${name}${generics.alias} {
${indented(members.join('\n'))}
}`
}
