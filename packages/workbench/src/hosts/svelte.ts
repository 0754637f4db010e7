import { mount, unmount, type Component } from 'svelte'
import { SvelteWrapper } from 'vdtree-svelte'
import type { Host } from '../host'

export const host: Host = {
  name: 'Svelte',
  show({ tree, svelte }, target) {
    const app = svelte
      ? mount(svelte as Component, { target })
      : mount(SvelteWrapper, { target, props: { dom: tree } })
    return () => void unmount(app)
  },
}
