import { tagEnding } from 'virtual:vdtree-built/faces'
import { createState, h, Portal, useLayoutEffect, useRef, useState, type Child } from 'vdtree'
import { dashed, eventOf } from 'vdtree-border'
import type { Consumer, Page } from './page'
import { changeOf, filled, RUNNER, setRef, type Use } from './parts'
import { mountWith, type Write, type WriteUse } from './trees'

interface Props {
  use: Use
  page: Page
  write: Write
}

const tagOf = ({ face }: Use): 'div' => `${face.tag}${tagEnding}` as 'div'

const NO_BOX = 'display: contents'

function propsOf({ use, page, write }: Props): Record<string, unknown> {
  const { face } = use
  const props: Record<string, unknown> = { ...use.values, ...use.components }
  for (const [name, handler] of Object.entries(use.events)) {
    if (!(name in face.kinds)) props[name] = handler
    else
      props[`on${eventOf(name)}`] = (event: Event) => {
        const value = event instanceof CustomEvent ? event.detail : event
        handler(...(face.withArguments.includes(name) ? value : value === null ? [] : [value]))
      }
  }
  for (const [name, binding] of Object.entries(use.bindings)) {
    props[name] = page.read(binding)
    // The event bubbles, and so may be that of an element inside.
    props[`on${eventOf(changeOf(name))}`] = ({ target, currentTarget, detail }: CustomEvent) =>
      target === currentTarget && binding.set(detail)
  }
  for (const [name, slot] of Object.entries(use.slots))
    props[name] = (...args: unknown[]) => write(slot(...args))
  return props
}

function holderFor(name: string): HTMLElement {
  const span = document.createElement('span')
  span.style.cssText = NO_BOX
  if (name !== 'children') span.slot = dashed(name)
  return span
}

/** With no shadow root an element moves its children. So each slot's content is in one holder, which is added and removed by hand. */
function Library(given: Props): Child {
  const { use, write } = given
  const element = useRef<HTMLElement>(null)
  const all = filled(use)
  // `AsChild` needs the page's own element.
  const lends = use.face.lends && (!use.face.type || use.values.asChild)
  const contents = all.filter(([name]) => !lends || name !== 'children')
  const [holders] = useState(() => new Map(contents.map(([name]) => [name, holderFor(name)])))
  const [first] = useState([...holders.values()])
  const added = contents.filter(([name]) => !holders.has(name))
  for (const [name] of added) holders.set(name, holderFor(name))

  useLayoutEffect(() => {
    element.current!.append(...added.map(([name]) => holders.get(name)!))
    for (const [name, holder] of holders)
      if (!contents.some(([other]) => other === name) && holders.delete(name)) holder.remove()
  })
  useLayoutEffect(() => (setRef(use.ref, element.current), () => setRef(use.ref, null)), [use.ref])
  const direct = all.length > contents.length && write(use.contents.children)
  return [
    h(tagOf(use), { ...propsOf(given), ref: element } as never, first, direct),
    contents.map(([name, content]) =>
      h(Portal, { key: name, to: holders.get(name)! }, write(content)),
    ),
  ]
}

/** An element's context reaches only its children. So what a test's own component returns comes back here, to be those. */
function Own({ use, write }: Props): Child {
  const [{ show, Output }] = useState(() => {
    const output = createState<unknown>(null)
    return {
      show: ({ tree, children }: { tree: unknown; children: Child }) => (
        output.set(tree),
        children
      ),
      Output: (props: { write: Write }) => props.write(output.get()),
    }
  })
  const props = { ...use.values, show, style: NO_BOX }
  return h(tagOf(use), props, h('span', { style: NO_BOX }, h(Output, { write })))
}

const writeUse: WriteUse = (use, page, write) =>
  h(use.index === RUNNER ? Own : Library, { key: use.key, use, page, write })

const load = (): Promise<unknown> => import('virtual:vdtree-built/element')

export const consumer: Consumer = {
  name: 'Custom element',
  load,
  mount: (page, target) => load().then(() => mountWith(writeUse, true)(page, target)),
}
