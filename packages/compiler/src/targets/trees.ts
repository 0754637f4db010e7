// The hosts that have no components of their own get vdtree's, with the means to put them together and show them.

import { propsOfKind } from '../describe/description'
import type { ComponentExport } from '../describe/model'
import { addModule, describe, type Code, type Context, type Target } from './module'
import {
  modelMembers,
  propsDeclaration,
  propsOf,
  wrapperDeclarations,
  withFeatures,
  wrapperModule,
} from './wrapper'

/** A consumer's own trees may hold anything. */
const CREATE = `import * as vdtree from 'vdtree'
import { fields, using } from 'vdtree/#built'
import { general } from 'vdtree-dom/#built'

export const h = /* @__PURE__ */ using(vdtree.h, general, fields)
export const raw = /* @__PURE__ */ using(vdtree.raw, general)
`

/** A tree from the server's `h` may be rendered by the browser's `renderToDom`, so both targets get these. */
function addLeaner({ targets, files }: Context): Record<string, string> {
  if (!targets.includes('dom')) return {}
  files.set('trees/create.js', CREATE)
  return { h: '../trees/create.js', raw: '../trees/create.js', renderToDom: 'vdtree-dom/#built' }
}

function component(item: ComponentExport, context: Context): Code {
  const props = propsDeclaration(item, {
    convert: (prop) => (prop.kind === 'bound' ? modelMembers(prop) : undefined),
  })
  return [
    propsOfKind(item.component, 'bound').length
      ? wrapperModule(item, context, 'dom', 'toComponent', describe(item, ['names', 'models']))
      : withFeatures(item, context, 'dom').join('\n\nexport default '),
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
  return (context) =>
    addModule(context, name, {
      component: (item) => component(item, context),
      folder: 'trees',
      hasProps: true,
      // The library's own function is left as it is, since the other targets share it.
      withParts: ['withParts', "import { withParts } from 'vdtree-compiler/#host'"],
      extras: { vdtree: ['h', 'raw'], [`vdtree-${name}`]: renderers },
      leaner: addLeaner(context),
    })
}

export const dom = trees('dom', ['renderToDom', 'hydrate'])
export const ssr = trees('ssr', ['toHtmlString', 'toHtmlStringAsync', 'toHtmlStream', 'Island'])
