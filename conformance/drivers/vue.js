import { toVueComponent, VueWrapper } from 'vdtree-vue'
import {
  createApp,
  createSSRApp,
  createTextVNode,
  Fragment,
  h,
  inject,
  provide,
  ref,
  shallowRef,
} from 'vue'
import { renderToString } from 'vue/server-renderer'

// Until its tools connect, Vue keeps every component that it has made for them, which would count as a leak.
globalThis.__VUE_DEVTOOLS_GLOBAL_HOOK__ = { emit() {} }

const converted = new WeakMap()

const HostContext = {
  props: ['value'],
  setup: (props, { slots }) => (provide('host', () => props.value), () => slots.default()),
}

const HostCounter = {
  props: ['id'],
  setup(props) {
    const context = inject('host', () => 'none')
    const count = ref(0)
    return () =>
      h('button', { id: props.id, onClick: () => count.value++ }, `${context()} ${count.value}`)
  },
}

function pageNodes(parts) {
  return parts.map((part, index) => {
    const key = part.key ?? index
    const children = () => pageNodes(part.children)
    switch (part.kind) {
      case 'text':
        return createTextVNode(part.value)
      case 'context':
        return h(HostContext, { key, value: part.value }, children)
      case 'counter':
        return h(HostCounter, { key, id: part.id })
      case 'element':
        return h(part.tag, { key, id: part.id, onClick: part.onclick }, children())
      case 'use': {
        if (!converted.has(part.component))
          converted.set(part.component, toVueComponent(part.component))
        const { ref: innerRef, ...props } = part.props
        return h(
          converted.get(part.component),
          { ...props, ...(innerRef && { innerRef }), key },
          {
            ...(part.children.length && { default: children }),
            ...(part.footer && { footer: () => pageNodes(part.footer) }),
          },
        )
      }
    }
  })
}

function appFor(create, view, onError, idPrefix) {
  const app = create({
    render() {
      const { tree, props, page } = view.value
      return page ? h(Fragment, pageNodes(page)) : h(VueWrapper, { dom: tree, props })
    },
  })
  Object.assign(app.config, { idPrefix, errorHandler: onError })
  return app
}

function mountWith(create) {
  return (first, container, onError, idPrefix) => {
    const view = shallowRef(first)
    const app = appFor(create, view, onError, idPrefix)
    app.mount(container)
    return { update: (next) => (view.value = next), unmount: () => app.unmount() }
  }
}

async function print(view, idPrefix) {
  const errors = []
  const app = appFor(createSSRApp, { value: view }, (error) => errors.push(error), idPrefix)
  const html = await renderToString(app)
  if (errors.length) throw errors[0]
  return html
}

const cannot = ['to write the DOM itself', 'to write its top-level text itself']

export const vue = { name: 'vue', cannot, mount: mountWith(createApp) }
export const vueHydrated = {
  name: 'vue hydrated',
  cannot,
  printsBlind: true,
  print,
  mount: mountWith(createSSRApp),
}
