// What the files in the folder `svelte` need. They are compiled in the user's project, and get this as a prop.

import exports from 'virtual:vdtree-built/svelte'
import { toSvelteComponent } from 'vdtree-svelte'
import type { Page } from './page'
import { asInHtml, filled, hostComponents, partsOf, setRef, type Use } from './parts'

const componentFor = hostComponents(exports, toSvelteComponent)

function propsOf(use: Use, page: Page, snippetFor: (name: string) => unknown): object {
  const props: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(use.values))
    props[name in use.face.kinds && name !== 'className' ? name : asInHtml(name)] = value
  for (const [name, handler] of Object.entries(use.events)) props[name.toLowerCase()] = handler
  // This is what `bind:` compiles to.
  for (const [name, binding] of Object.entries(use.bindings))
    Object.defineProperty(props, name, {
      get: () => page.read(binding),
      set: binding.set,
      enumerable: true,
      configurable: true,
    })
  for (const name of [...filled(use).map(([name]) => name), ...Object.keys(use.slots)])
    props[name] = snippetFor(name)
  for (const [name, tag] of Object.entries(use.components)) props[name] = componentFor(tag)
  if (use.ref && !use.face.hasMethods) props.ref = use.ref
  return props
}

export const toolsFor = (isServer: boolean): object => ({
  exports,
  isServer,
  partsOf,
  propsOf,
  setRef,
})
