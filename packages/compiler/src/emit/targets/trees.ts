// The hosts that have no components of their own get vdtree's, with the means to put them together and show them.

import { propsOfKind } from '../../describe/description'
import type { ComponentExport } from '../../describe/model'
import { hasPlainBindings } from '../features'
import { addModule, describe, type Code, type Context, type Target } from '../module'
import {
  instancesOf,
  modelMembers,
  propsDeclaration,
  propsOf,
  wrapperDeclarations,
  withFeatures,
  wrapperModule,
} from '../wrapper'

/** A consumer's own trees may hold anything, and may be shown by the browser's `renderToDom` or in React or Vue. So both targets get these. */
function addLeaner({ targets, files, react, bases }: Context): Record<string, string> {
  const [hasDom, hasReact] = [targets.includes('dom'), !!react.needsOf]
  // On top of another library, Vue's components bring all that they may be given.
  const hasVue = targets.includes('vue') && !bases.length
  const features = [hasDom && 'general', hasReact && 'inReact', hasVue && 'inVue']
    .filter(Boolean)
    .join(', ')
  if (!features) return {}
  const lines = [
    "import * as vdtree from 'vdtree'",
    "import { fields, using } from 'vdtree/#built'",
    hasDom && "import { general } from 'vdtree-dom/#built'",
    hasReact && "import { inReact } from 'vdtree-react/#late'",
    hasVue && "import { inVue } from 'vdtree-vue/#late'",
    `\nexport const h = /* @__PURE__ */ using(vdtree.h, fields, ${features})`,
    `export const raw = /* @__PURE__ */ using(vdtree.raw, ${features})\n`,
  ]
  files.set('trees/create.js', lines.filter(Boolean).join('\n'))
  return { h: '../trees/create.js', raw: '../trees/create.js', renderToDom: 'vdtree-dom/#built' }
}

function componentType(item: ComponentExport): string {
  const generic = `${item.generics.signature}(props: ${propsOf(item)})`
  const shapes = instancesOf(item).map((args) => `${item.name}Props${args}`)
  // `h` reads the last signature, and infers no type arguments.
  return shapes.length
    ? `{ ${generic}: host.Child; (props: ${shapes.join(' | ')}): host.Child }`
    : `${generic} => host.Child`
}

function component(item: ComponentExport, context: Context): Code {
  const props = propsDeclaration(item, {
    convert: (prop) => (prop.kind === 'bound' ? modelMembers(prop) : undefined),
  })
  return [
    propsOfKind(item.component, 'bound').length
      ? wrapperModule(
          item,
          context,
          'dom',
          hasPlainBindings(item, context) ? 'withPlainValues' : 'toComponent',
          describe(item, ['names', 'models']),
        )
      : withFeatures(item, context, 'dom').join('\n\nexport default '),
    wrapperDeclarations(item, context, 'trees', componentType(item), props),
  ]
}

function trees(name: string, renderers?: string[]): Target {
  return (context) =>
    addModule(context, name, {
      component: (item) => component(item, context),
      folder: 'trees',
      hasProps: true,
      // The library's own function is left as it is, since the other targets share it. One from React has a wrapper already.
      withParts: context.library.isReact
        ? ['Object.assign', '']
        : ['withParts', "import { withParts } from 'vdtree-compiler/#host'"],
      extras: renderers ? { vdtree: ['h', 'raw'], [`vdtree-${name}`]: renderers } : {},
      leaner: addLeaner(context),
    })
}

/** What another library gets of one that is written in React. */
export const convertedTrees = trees('vdtree')
export const dom = trees('dom', ['renderToDom', 'hydrate'])
export const ssr = trees('ssr', ['toHtmlString', 'toHtmlStringAsync', 'toHtmlStream', 'Island'])
