// The hosts that have no components of their own get vdtree's, with the means to put them together and show them.

import type { Component } from '../build/exports'
import { HOST } from '../build/runtime'
import { addModule, local, source, withModels, type Target } from './module'

const propsType = (component: Component): string => `HostProps<typeof ${source(component)}, Child>`

function trees(name: string, renderers: string[]): Target {
  return (context) => ({
    [`./${name}`]: addModule(context, name, {
      head: ['', `import type { Child } from 'vdtree'\nimport type { HostProps } from '${HOST}'`],
      declare: (component) => [
        `const ${local(component)} = ${withModels(component, false)}`,
        `declare const ${local(component)}: (props: ${propsType(component)}) => Child`,
      ],
      propsType,
      extras: { vdtree: ['h', 'raw'], [`vdtree-${name}`]: renderers },
    }),
  })
}

export const dom = trees('dom', ['renderToDom', 'hydrate'])
export const ssr = trees('ssr', ['toHtmlString', 'toHtmlStringAsync', 'toHtmlStream', 'Island'])
