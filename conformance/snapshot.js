const escape = (text) => text.replace(/&/g, '&amp;').replace(/</g, '&lt;').replace(/"/g, '&quot;')

/** React hides suspended content where it stands; the other targets take it out of the page. */
const isSuspended = (element) =>
  element.style?.display === 'none' && element.style.getPropertyPriority('display') === 'important'

/** The elements of the custom-element and Angular drivers, and slots, which show nothing of their own. */
const isTransparent = (node) => /^(slot|case-.*|vdtree-wrapper)$/.test(node.localName)

/** The children of a node as they are shown: through shadow roots and slots. */
function shownChildren(parent) {
  const assigned = parent.assignedNodes?.()
  const nodes = assigned?.length ? assigned : [...(parent.shadowRoot ?? parent).childNodes]
  return nodes.some(isTransparent)
    ? nodes.flatMap((node) => (isTransparent(node) ? shownChildren(node) : node))
    : nodes
}

/** `querySelectorAll` for what is shown. Each match lies in one tree, shadow or light. */
export function findAll(parent, selector, found = []) {
  for (const node of shownChildren(parent)) {
    if (node.nodeType !== 1) continue
    if (node.matches(selector)) found.push(node)
    findAll(node, selector, found)
  }
  return found
}

/** `container.contains(node)`, also through shadow roots. */
export function isInside(node, container) {
  const { host } = node.getRootNode()
  return container.contains(node) || (host instanceof Element && isInside(host, container))
}

/** The element that has the focus, also inside a shadow root. */
export function focused(root = document) {
  const { activeElement } = root
  return activeElement?.shadowRoot?.activeElement
    ? focused(activeElement.shadowRoot)
    : activeElement
}

function attributesOf(element, live) {
  const attributes = new Map([...element.attributes].map(({ name, value }) => [name, value]))
  // What Solid and Angular note on their own elements, for hydration.
  for (const name of ['data-hk', '_hk', 'jsaction']) attributes.delete(name)
  if (element.style) attributes.set('style', element.style.cssText)
  if (!attributes.get('style')) attributes.delete('style')
  if (live && /^(input|textarea|option)$/.test(element.localName)) {
    for (const name of ['value', 'checked', 'selected']) attributes.set(name, String(element[name]))
  }
  return [...attributes]
    .sort()
    .map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : ` ${name}`))
    .join('')
}

/**
 * The children of a node as HTML that two equal DOMs share: attributes sorted, styles as the browser
 * understood them, no comments. With `live`, fields show their present state instead of their default.
 */
export function markup(parent, live = false) {
  let html = ''
  for (const node of shownChildren(parent)) {
    if (node.nodeType === 3) html += escape(node.data).replaceAll('&quot;', '"')
    if (node.nodeType !== 1 || isSuspended(node)) continue
    const name = node.localName
    const inside = live && name === 'textarea' ? '' : markup(node, live)
    // Svelte's mark, which goes when it hydrates, and the wrapper that React's server needs for markup.
    if (
      name === 'vdtree-raw' ||
      (name === 'template' && !node.attributes.length && !node.content?.firstChild)
    )
      html += inside
    else
      html += `<${name}${attributesOf(node, live)}>${/^(br|hr|img|input)$/.test(name) ? '' : `${inside}</${name}>`}`
  }
  return html
}
