import { HOST } from '../build/runtime'
import type { Component } from '../build/exports'
import { addModule, local, source, withModels, type Target } from './module'

const propsType = (component: Component): string =>
  `HostProps<typeof ${source(component)}, ReactNode>`

export const react: Target = (context) => ({
  './react': addModule(context, 'react', {
    head: [
      "'use client'\nimport { toReactComponent } from 'vdtree-react'",
      `import type { ForwardRefExoticComponent, ReactNode } from 'react'\nimport type { HostProps } from '${HOST}'`,
    ],
    declare: (component) => [
      `const ${local(component)} = /* @__PURE__ */ toReactComponent(${withModels(component, true)})`,
      `declare const ${local(component)}: ForwardRefExoticComponent<${propsType(component)}>`,
    ],
    propsType,
  }),
})
