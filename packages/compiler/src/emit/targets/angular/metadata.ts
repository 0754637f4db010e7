// Angular's partial declarations: the stable format in which libraries are published, and which the
// app's own build finishes. So an author needs no Angular, and each consumer gets code for their version.

import { isFlag } from '../../../describe/description'
import type { ComponentExport } from '../../../describe/model'
import { describe, FOR_EMBEDDING, indented, quote, type Context } from '../../module'
import { withFeatures } from '../../wrapper'
import type { Face } from './model'

/** What is written on a host that has no effect unless that has a box. */
const NEEDS_BOX = '.cdk-drag,[style*=margin],[style*=transform]'

const list = (items: string[]): string => `[${items.join(', ')}]`

function fields(all: Record<string, string | false | number | undefined>): string {
  const lines = Object.entries(all).map(([name, value]) => (value ? `${name}: ${value},\n` : ''))
  return `{\n${indented(lines.join(''))}}`
}

function query(name: string, predicate: string, more: string): string {
  return `{ propertyName: ${quote(name)}, predicate: ${predicate}, ${more} }`
}

function contentQueries({ templates }: Face): string[] {
  const named = templates.map(
    ({ name }) => [`ɵ_${name}`, `[${quote(name)}]`, 'first: true, read: ng.TemplateRef'] as const,
  )
  const hasUnnamed = templates.some(({ name, kind }) => name === 'children' && kind === 'slot')
  const all = [...named, ...(hasUnnamed ? [['ɵ_', 'ng.TemplateRef', 'first: false'] as const] : [])]
  // A static query has its result in time for a first render that a child asks for. The other sees into an `@if`.
  return all.flatMap(([name, predicate, more]) => [
    query(name, predicate, `${more}, static: true`),
    query(name, predicate, more),
  ])
}

export function metadataOf(item: ComponentExport, face: Face, context: Context): string {
  // Not the bare name, which may be that of an import.
  const self = `$${item.name}`
  const { tag, selector, inputs, outputs, projected, controls } = face
  const { methods, handle } = item.component
  const calls = methods.filter(
    (name) =>
      context.library.checker.getTypeOfSymbol(handle!.getProperty(name)!).getCallSignatures()
        .length,
  )
  const host = tag.replaceAll('.', '\\.')
  const [imports, value] = withFeatures(item, context, 'angular')
  const description = describe(item, [...FOR_EMBEDDING, 'bindable', 'pairs', 'methods'], {
    tag,
    inputs: Object.fromEntries(inputs.map((input) => [input.member, input.name])),
    outputs: Object.fromEntries(
      outputs.map((output) => [output.name, [output.member, output.callback]]),
    ),
    booleans: inputs.filter(({ prop }) => isFlag(prop)).map((input) => input.name),
    projected: projected.map(([slot]) => slot),
    isReact: item.component.isReact,
    calls: calls.length ? calls : undefined,
  })
  const hasViews = projected.length || item.component.props.some(({ shape }) => shape)
  const slots = projected.map(
    ([, select]) =>
      `<ng-template><ng-content${select === '*' ? '' : ` select="${select}"`}/></ng-template>`,
  )
  const queries = contentQueries(face)
  const head = (minVersion: string): Record<string, string> => ({
    minVersion: quote(minVersion),
    version: '"20.0.0"',
    ngImport: 'ng',
    type: self,
  })
  const factory = fields({ ...head('12.0.0'), deps: '[]', target: 'ng.ɵɵFactoryTarget.Component' })
  const component = fields({
    ...head('14.0.0'),
    isStandalone: 'true',
    selector: quote(selector),
    inputs: quote(
      Object.fromEntries(
        inputs.map((input) => [
          input.member,
          input.member === input.name ? input.name : [input.name, input.member],
        ]),
      ),
    ),
    outputs: quote(Object.fromEntries(outputs.map((output) => [output.member, output.name]))),
    providers: list([
      `around(${self})`,
      ...(controls.length ? [`asControl(${self}, ${quote(controls)})`] : []),
    ]),
    queries: queries.length && list(queries),
    viewQueries:
      hasViews &&
      list([
        query('ɵtemplates', 'ng.TemplateRef', 'descendants: true, static: true'),
        query(
          'ɵcontainer',
          '["views"]',
          'first: true, read: ng.ViewContainerRef, descendants: true, static: true',
        ),
      ]),
    usesOnChanges: 'true',
    template: quote(hasViews ? `${slots.join('')}<ng-template #views/>` : ''),
    isInline: 'true',
    styles: quote([
      `:where(${host}:not([hidden])){display:contents}`,
      `:where(${host}:not([hidden]):is(${NEEDS_BOX})){display:block}`,
    ]),
    changeDetection: 'ng.ChangeDetectionStrategy.OnPush',
    encapsulation: 'ng.ViewEncapsulation.None',
  })
  return `import * as ng from '@angular/core'
import { around, toComponent } from 'vdtree-angular/#built'
${controls.length ? "import { asControl } from 'vdtree-angular/#forms'\n" : ''}${imports}

export default class ${self} extends toComponent(${value}, ${description}) {
${indented(`static ɵfac = ng.ɵɵngDeclareFactory(${factory})\nstatic ɵcmp = ng.ɵɵngDeclareComponent(${component})`)}
}`
}
