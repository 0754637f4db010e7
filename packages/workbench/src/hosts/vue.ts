import { VueWrapper } from 'vdtree-vue'
import { createApp, type Component } from 'vue'
import type { Host } from '../host'

export const host: Host = {
  name: 'Vue',
  show({ tree, vue }, target) {
    const app = vue ? createApp(vue as Component) : createApp(VueWrapper, { dom: tree })
    app.mount(target)
    return () => app.unmount()
  },
}
