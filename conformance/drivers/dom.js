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
function pageTree(parts, counters, context = 'none') {
  return parts.map((part) => {
    switch (part.kind) {
      case 'text':
        return part.value
      case 'context':
        return pageTree(part.children, counters, part.value)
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
            ref: (node) => node && (node.onclick = part.onclick ?? null),
          },
          pageTree(part.children, counters, context),
        )
      case 'use': {
        const footer = part.footer && {
          footer: h(Fragment, null, pageTree(part.footer, counters, context)),
        }
        const children = part.children.length ? [pageTree(part.children, counters, context)] : []
        return h(part.component, { ...part.props, ...footer, key: part.key }, ...children)
      }
    }
  })
}

function treeOf({ tree, props, page }, counters) {
  return page ? pageTree(page, counters) : props ? h(tree, props) : tree
}

function mountWith(start) {
  return (view, container, onError, idPrefix) => {
    const counters = new Map()
    const root = start(treeOf(view, counters), container, { idPrefix })
    return { update: (next) => root.update(treeOf(next, counters)), unmount: root.unmount }
  }
}

const print = (view, idPrefix) => toHtmlString(treeOf(view), { idPrefix })

export const dom = { name: 'dom', mount: mountWith(renderToDom) }
export const domHydrated = { name: 'dom hydrated', print, mount: mountWith(hydrate) }
export const html = { name: 'html', print }
export const htmlAsync = {
  name: 'html async',
  print: (view, idPrefix) => toHtmlStringAsync(treeOf(view), { idPrefix }),
}
