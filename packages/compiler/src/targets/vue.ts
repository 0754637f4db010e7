import { addModule, local, propsOfKind, quote, source, withModels, type Target } from './module'

export const vue: Target = (context) => ({
  './vue': addModule(context, 'vue', {
    head: [
      "import { toVueComponent } from 'vdtree-vue'",
      "import type { VueComponent, VuePropsOf } from 'vdtree-vue'",
    ],
    declare(component) {
      const options = {
        booleans: component.props.filter(({ type }) => type === 'Boolean').map(({ name }) => name),
        events: propsOfKind(component, 'event').map(({ name }) => name),
      }
      return [
        `const ${local(component)} = /* @__PURE__ */ toVueComponent(${withModels(component, false)}, ${quote(options)})`,
        `declare const ${local(component)}: VueComponent<typeof ${source(component)}>`,
      ]
    },
    propsType: (component) => `VuePropsOf<typeof ${source(component)}>`,
  }),
})
