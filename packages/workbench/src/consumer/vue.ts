import exports from 'virtual:vdtree-built/vue'
import { toVueComponent } from 'vdtree-vue'
import {
  capitalize,
  createApp,
  createSSRApp,
  createTextVNode,
  h,
  onScopeDispose,
  shallowRef,
} from 'vue'
import type { App, Component, VNode } from 'vue'
import { renderToString } from 'vue/server-renderer'
import type { Consumer, Page, Print } from './page'
import { asInHtml, filled, hostComponents, partsOf, setRef, type Part, type Use } from './parts'

// A test's own elements need all of the target, which the library may do without.
toVueComponent(() => null)

const componentFor = hostComponents(exports, toVueComponent)

const slotOf = (name: string): string => (name === 'children' ? 'default' : name)

function writeUse(use: Use, page: Page): VNode {
  const props: Record<string, unknown> = { key: use.key }
  const slots: Record<string, (scope: unknown) => VNode[]> = {}
  for (const [name, value] of Object.entries(use.values))
    props[name in use.face.kinds && name !== 'className' ? name : asInHtml(name)] = value
  for (const [name, handler] of Object.entries(use.events))
    props[`on${capitalize((name in use.face.kinds ? name : asInHtml(name)).slice(2))}`] = handler
  for (const [name, binding] of Object.entries(use.bindings)) {
    const model = name === 'value' ? 'modelValue' : name
    Object.assign(props, { [model]: page.read(binding), [`onUpdate:${model}`]: binding.set })
  }
  for (const [name, content] of filled(use)) slots[slotOf(name)] = () => write(content, page)
  for (const [name, slot] of Object.entries(use.slots))
    slots[slotOf(name)] = (scope) => write(slot(scope), page)
  for (const [name, tag] of Object.entries(use.components)) props[name] = componentFor(tag)
  if (use.ref && use.face.hasMethods) props.ref = (handle: unknown) => setRef(use.ref, handle)
  else if (use.ref) props.innerRef = use.ref
  return h(exports[use.index] as Component, props, slots)
}

function writePart(part: Part, page: Page): VNode {
  if (part.kind === 'text') return createTextVNode(part.text)
  if (part.kind === 'use') return writeUse(part, page)
  const { tag, key, attributes, onclick, content } = part
  return h(tag, { ...attributes, key, onClick: onclick }, write(content, page))
}

const versions = new WeakMap<Page, { value: number }>()

function write(content: unknown, page: Page): VNode[] {
  // A slot renders in an effect of its own, which must follow the page too.
  void versions.get(page)?.value
  return partsOf(content).map((part) => writePart(part, page))
}

function appFor(create: typeof createApp, page: Page): App {
  const app = create({
    name: 'App',
    setup() {
      const version = shallowRef(0)
      versions.set(page, version)
      onScopeDispose(page.version.subscribe((count) => (version.value = count)))
      return () => write(page.tree, page)
    },
  })
  Object.assign(app.config, { idPrefix: page.id, errorHandler: page.onError })
  return app
}

export const print: Print = (page) => renderToString(appFor(createSSRApp, page))

export const consumer: Consumer = {
  name: 'Vue',
  async mount(page, target, printed) {
    if (printed !== undefined) target.innerHTML = printed
    const app = appFor(printed === undefined ? createApp : createSSRApp, page)
    app.mount(target)
    return () => app.unmount()
  },
}
