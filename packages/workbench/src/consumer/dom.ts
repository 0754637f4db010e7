import exports from 'virtual:vdtree-built/dom'
import { h, type Child } from 'vdtree'
import { toHtmlString } from 'vdtree-ssr'
import type { Consumer, Print } from './page'
import { changeOf, filled, hostComponents } from './parts'
import { App, mountWith, type WriteUse } from './trees'

const componentFor = hostComponents(exports, (tag) => tag)

const writeUse: WriteUse = (use, page, write) => {
  const props: Record<string, unknown> = { ...use.values, ...use.events, key: use.key }
  if (use.ref) props.ref = use.ref
  for (const [name, binding] of Object.entries(use.bindings))
    Object.assign(props, { [name]: page.read(binding), [changeOf(name)]: binding.set })
  for (const [name, content] of filled(use)) {
    const nodes = write(content)
    props[name] = nodes.length > 1 ? nodes : nodes[0]
  }
  for (const [name, slot] of Object.entries(use.slots))
    props[name] = (...args: unknown[]) => write(slot(...args))
  for (const [name, tag] of Object.entries(use.components)) props[name] = componentFor(tag)
  return h(exports[use.index] as () => Child, props)
}

export const print: Print = (page) =>
  toHtmlString(h(App, { page, writeUse }), { idPrefix: page.id })

export const consumer: Consumer = { name: 'Vanilla', mount: mountWith(writeUse) }
