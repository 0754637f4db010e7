import { Fragment, h } from 'vdtree'
import { hydrate, renderToDom } from 'vdtree-dom'
import { toHtmlString, toHtmlStringAsync } from 'vdtree-ssr'

function hostCounter(id, context) {
  const button = Object.assign(document.createElement('button'), {
    id,
    textContent: `${context} 0`,
  })
  let count = 0
  button.onclick = () => (button.textContent = `${context} ${++count}`)
  return button
}

/** Vanilla code has no framework: its own parts are DOM nodes, and listeners added by hand. */
function pageTree(parts, host, context = 'none') {
  const { counters, use } = host
  return parts.map((part) => {
    switch (part.kind) {
      case 'text':
        return part.value
      case 'context':
        return pageTree(part.children, host, part.value)
      case 'counter':
        if (!counters) return null
        if (!counters.has(part.id)) counters.set(part.id, hostCounter(part.id, context))
        return counters.get(part.id)
      case 'element':
        return h(
          part.tag,
          {
            key: part.key,
            id: part.id,
            ref: (node) => void (node && (node.onclick = part.onclick ?? null)),
          },
          pageTree(part.children, host, context),
        )
      case 'use':
        return use(
          part,
          part.children.length ? [pageTree(part.children, host, context)] : [],
          part.footer && pageTree(part.footer, host, context),
        )
    }
  })
}

/** The drivers for a page that `vdtree-dom` renders. `use` and `show` make the nodes for a component and for a tree. */
export function vanillaDrivers({ use, show, print }) {
  const treeOf = (view, counters) =>
    view.page ? pageTree(view.page, { counters, use }) : show(view)
  const mountWith = (start) => (view, container, onError, idPrefix) => {
    const counters = new Map()
    const root = start(treeOf(view, counters), container, { idPrefix })
    return { update: (next) => root.update(treeOf(next, counters)), unmount: root.unmount }
  }
  const printWith = (printer) => (view, idPrefix) => printer(treeOf(view), { idPrefix })
  return {
    rendered: { mount: mountWith(renderToDom) },
    // A server has no DOM nodes.
    hydrated: {
      print: printWith(print),
      mount: mountWith(hydrate),
      cannot: ['to print its own parts'],
    },
    printWith,
  }
}

const { rendered, hydrated, printWith } = vanillaDrivers({
  use: ({ component, props, key }, children, footer) =>
    h(
      component,
      { ...props, ...(footer && { footer: h(Fragment, null, footer) }), key },
      ...children,
    ),
  show: ({ tree, props }) => (props ? h(tree, props) : tree),
  print: toHtmlString,
})

export const dom = { name: 'dom', ...rendered }
export const domHydrated = { name: 'dom hydrated', ...hydrated }
export const html = { name: 'html', print: hydrated.print }
export const htmlAsync = { name: 'html async', print: printWith(toHtmlStringAsync) }
