// The Custom Elements Manifest, which catalogues, editors and Storybook read.

import type * as cem from 'custom-elements-manifest/schema'
import type ts from 'typescript'
import { dashed } from 'vdtree-border'
import type { Prop } from '../../describe/model'
import type { ElementModel } from '../targets/element/model'
import { defaultOf, textOfEvent, textOfProp, textOfUnion, wordsOf } from './words'

export type Declaration = cem.CustomElementDeclaration & {
  tagName: string
  members: (cem.CustomElementField | cem.ClassMethod)[]
} & Required<Pick<cem.CustomElement, 'attributes' | 'events' | 'slots'>>

export interface Manifest extends cem.Package {
  modules: (cem.JavaScriptModule & { declarations: [Declaration] })[]
}

const OF_CONTROL = [
  ['name', 'string', 'The name under which its form gets its value.'],
  ['disabled', 'boolean', 'Keeps it from being used, and out of the form data.'],
  ['required', 'boolean', 'Makes its form invalid while it is empty.'],
] as const

/** HTML cannot hold a function. */
function attributeOf({ name, values, type }: Prop): string | undefined {
  if (type === 'Object' && values.some((member) => member.getCallSignatures().length))
    return undefined
  return name === 'className' ? 'class' : dashed(name)
}

function fieldsOf(
  { item, properties, form }: ElementModel,
  checker: ts.TypeChecker,
): cem.CustomElementField[] {
  const { element, tagChoice } = item.component
  const own = properties
    .filter(({ name }) => name !== 'ref')
    .map((prop): cem.CustomElementField => ({
      kind: 'field',
      name: prop.name,
      attribute: attributeOf(prop),
      type: { text: textOfProp(prop, checker) },
      default: defaultOf(prop, item, checker),
      ...wordsOf(prop.doc),
      inheritedFrom: prop.isInherited
        ? { name: tagChoice?.values.join(' | ') || element!, package: 'global:' }
        : undefined,
    }))
  const isButton = element === 'button'
  const control = OF_CONTROL.filter(
    ([name]) => form && !isButton && !own.some((field) => field.name === name),
  )
  return [
    ...own,
    ...control.map(([name, text, description]) => ({
      kind: 'field' as const,
      name,
      attribute: name,
      type: { text },
      description,
    })),
  ]
}

function handleMembers(
  { item, methods }: ElementModel,
  checker: ts.TypeChecker,
): Declaration['members'] {
  return methods.map((name) => {
    const symbol = item.component.handle!.getProperty(name)!
    const type = checker.getTypeOfSymbol(symbol).getNonNullableType()
    const typed = (of: ts.Type): { type: cem.Type } => ({
      type: { text: textOfUnion([of], checker) },
    })
    const description =
      symbol
        .getDocumentationComment(checker)
        .map(({ text }) => text)
        .join('') || undefined
    const [call] = type.getCallSignatures()
    if (!call) return { kind: 'field', name, description, readonly: true, ...typed(type) }
    const parameters = call.parameters.map((one) => ({
      name: one.name,
      ...typed(checker.getTypeOfSymbol(one)),
    }))
    return { kind: 'method', name, description, parameters, return: typed(call.getReturnType()) }
  })
}

function declarationOf(element: ElementModel, checker: ts.TypeChecker): Declaration {
  const { item, tag, events } = element
  const fields = fieldsOf(element, checker)
  return {
    kind: 'class',
    customElement: true,
    name: item.name,
    tagName: tag,
    ...wordsOf(item.doc),
    superclass: { name: 'HTMLElement', package: 'global:' },
    members: [...fields, ...handleMembers(element, checker)],
    attributes: fields.flatMap(({ kind: _, attribute, name, ...rest }) =>
      attribute ? { name: attribute, fieldName: name, ...rest } : [],
    ),
    events: events.map(({ name, prop }) => ({
      name,
      type: { text: textOfEvent(prop, checker) },
      ...(prop.kind === 'bound'
        ? { description: `It has changed its \`${prop.name}\`.` }
        : wordsOf(prop.doc)),
    })),
    slots: item.component.props
      .filter(({ kind, type }) => kind === 'content' || (kind === 'slot' && type === 'String'))
      .map(({ name, doc }) => ({ name: name === 'children' ? '' : dashed(name), ...wordsOf(doc) })),
  }
}

export function manifestOf(elements: ElementModel[], checker: ts.TypeChecker): Manifest {
  const modules = elements.map((element): Manifest['modules'][number] => {
    const { name } = element.item
    const path = `element/components/${name}.js`
    const declaration = { name, module: path }
    return {
      kind: 'javascript-module',
      path,
      declarations: [declarationOf(element, checker)],
      exports: [
        { kind: 'js', name: 'default', declaration },
        { kind: 'custom-element-definition', name: element.tag, declaration },
      ],
    }
  })
  return { schemaVersion: '2.1.0', modules }
}
