import { h } from 'vdtree'
import { rootChild } from 'vdtree/target'
import { defineElement } from 'vdtree-element'
import { toElementHtml } from 'vdtree-element/server'
import { vanillaDrivers } from './dom.js'

const View = ({ view }) => rootChild(view.tree, view.props)
View.displayName = ''
defineElement('case-view', View, { props: { view: Object } })

const names = new WeakMap()
let count = 0

function nameFor(component) {
  if (!names.has(component)) {
    names.set(component, `case-${count++}`)
    const props = { id: String, title: String, name: String, ref: Object }
    defineElement(names.get(component), component, { props })
  }
  return names.get(component)
}

// A `<slot>` outside a shadow root only groups its children, as a fragment does in the other hosts.
const inFooter = (children) => children && h('slot', { slot: 'footer' }, children)

// `ref` means something else to the page that holds the element, so it is assigned by hand.
const passRef = (ref) => ref && ((element) => void (element && (element.ref = ref)))

const { rendered, hydrated } = vanillaDrivers({
  use: ({ component, props: { ref, ...props }, key }, children, footer) =>
    h(nameFor(component), { ...props, ref: passRef(ref), key }, children, inFooter(footer)),
  show: (view) => h('case-view', { view }),
  print: toElementHtml,
})

// A custom element is an HTML element, and a browser draws none inside SVG.
const cannot = ['to stand in SVG']

export const element = { name: 'element', cannot, ...rendered }

export const elementHydrated = {
  name: 'element hydrated',
  cannot: [...cannot, ...hydrated.cannot],
  // The elements are defined already, so they are told to wait for the page to give them their properties.
  print: (...args) => hydrated.print(...args).replace(/<case-\w+/g, '$& defer-hydration'),
  mount(view, container, ...rest) {
    const waiting = [...container.querySelectorAll('[defer-hydration]')]
    const root = hydrated.mount(view, container, ...rest)
    for (const element of waiting) element.removeAttribute('defer-hydration')
    return root
  },
}
