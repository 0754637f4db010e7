import type { Component } from '../build/exports'
import { HOST } from '../build/runtime'
import { callbackOf } from '../runtime/callback'
import {
  addModule,
  local,
  propsOfKind,
  quote,
  source,
  withModels,
  type Context,
  type Target,
} from './module'

const propsType = (component: Component): string =>
  `HostProps<typeof ${source(component)}, Snippet | string | number, never>`

/** Only a compiled Svelte component can have `$bindable` props, so one is put around the converted one. */
function bindable(component: Component, { main }: Context): string {
  const bound = propsOfKind(component, 'bound')
  const attributes = bound.map(({ name, isOptional }, index) => {
    const [value, callback] = [`value${index}`, callbackOf(name)]
    const write = `(next) => ((${value} = next), rest[${quote(callback)}]?.(next))`
    // An optional prop that was not given is left to the component's own default.
    const isLeftOut = `${value} === undefined && !rest[${quote(callback)}] ? undefined : `
    return `${name}={${value}} ${callback}={${isOptional ? isLeftOut : ''}${write}}`
  })
  return `<script module>
  import { withModels } from '${HOST}'
  import { toSvelteComponent } from 'vdtree-svelte'
  import * as lib from ${quote(`../${main}`)}

  const Converted = /* @__PURE__ */ toSvelteComponent(${withModels(component, true)})
</script>

<script>
  let { ${bound.map(({ name }, index) => `${quote(name)}: value${index} = $bindable()`).join(', ')}, ...rest } = $props()
</script>

<Converted {...rest} ${attributes.join(' ')} />
`
}

export const svelte: Target = (context) => {
  const { types, default: main } = addModule(context, 'svelte', {
    head: [
      "import { toSvelteComponent } from 'vdtree-svelte'",
      `import type { Component, Snippet } from 'svelte'\nimport type { HostProps } from '${HOST}'`,
    ],
    declare(component) {
      const bound = propsOfKind(component, 'bound').map(({ name }) => quote(name))
      const declaration = `declare const ${local(component)}: Component<${propsType(component)}, {}, ${bound.join(' | ') || "''"}>`
      if (!bound.length)
        return [
          `const ${local(component)} = /* @__PURE__ */ toSvelteComponent(${source(component)})`,
          declaration,
        ]
      const file = `${component.exported}.svelte`
      context.files.set(`svelte/${file}`, bindable(component, context))
      return [`import ${local(component)} from ${quote(`./${file}`)}`, declaration]
    },
    propsType,
  })
  return { './svelte': { types: types!, svelte: main!, default: main! } }
}
