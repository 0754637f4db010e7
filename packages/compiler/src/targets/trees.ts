// The hosts that have no components of their own get vdtree's, with the means to put them together and show them.

import { propsOfKind } from '../describe/description'
import type { ComponentExport } from '../describe/model'
import {
  addModule,
  describe,
  libraryFor,
  source,
  type Code,
  type Context,
  type Target,
} from './module'
import {
  modelMembers,
  propsDeclaration,
  propsOf,
  wrapperDeclarations,
  wrapperModule,
} from './wrapper'

function component(item: ComponentExport, context: Context): Code {
  const props = propsDeclaration(item, {
    convert: (prop) => (prop.kind === 'bound' ? modelMembers(prop) : undefined),
  })
  return [
    propsOfKind(item.component, 'bound').length
      ? wrapperModule(
          item,
          context,
          'vdtree-compiler/#host',
          'toComponent',
          describe(item, ['names', 'models']),
        )
      : `import * as lib from ${libraryFor(item, context)}\n\nexport default ${source(item)}`,
    wrapperDeclarations(
      item,
      context,
      'trees',
      `${item.generics.signature}(props: ${propsOf(item)}) => host.Child`,
      props,
    ),
  ]
}

function trees(name: string, renderers: string[]): Target {
  return (context) => ({
    [`./${name}`]: addModule(context, name, {
      component: (item) => component(item, context),
      folder: 'trees',
      hasProps: true,
      // The library's own function is left as it is, since the other targets share it.
      withParts: ['withParts', "import { withParts } from 'vdtree-compiler/#host'"],
      extras: { vdtree: ['h', 'raw'], [`vdtree-${name}`]: renderers },
    }),
  })
}

export const dom = trees('dom', ['renderToDom', 'hydrate'])
export const ssr = trees('ssr', ['toHtmlString', 'toHtmlStringAsync', 'toHtmlStream', 'Island'])
