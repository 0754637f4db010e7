import { createElement, type ComponentType } from 'react'
import { createRoot } from 'react-dom/client'
import { mount, unmount, type Component } from 'svelte'
import type { Child } from 'vdtree'
import { renderToDom } from 'vdtree-dom'
import { defineElement } from 'vdtree-element'
import { toReactElement } from 'vdtree-react'
import { SvelteWrapper } from 'vdtree-svelte'
import { VueWrapper } from 'vdtree-vue'
import { createApp, type Component as VueComponent } from 'vue'
import componentStyles from '../components/components.css?inline'
import extraStyles from './extras.css?inline'

/** Something to show. A host uses the tree unless there is a version with children in its own terms. */
export interface Demo {
  tree: Child
  react?: ComponentType
  svelte?: Component
  vue?: VueComponent
}

export interface Host {
  name: string
  /** Shows a demo, and returns a function that removes it. */
  show(demo: Demo, target: HTMLElement): () => void
}

const DemoElement = defineElement('gallery-demo', ({ tree }: { tree: Child }) => tree, {
  props: { tree: Object },
  styles: [componentStyles, extraStyles],
})

export const hosts: Host[] = [
  { name: 'Vanilla', show: ({ tree }, target) => renderToDom(tree, target).unmount },
  {
    name: 'React',
    show({ tree, react }, target) {
      const root = createRoot(target)
      root.render(react ? createElement(react) : toReactElement(tree))
      return () => root.unmount()
    },
  },
  {
    name: 'Svelte',
    show({ tree, svelte }, target) {
      const app = svelte
        ? mount(svelte, { target })
        : mount(SvelteWrapper, { target, props: { dom: tree } })
      return () => void unmount(app)
    },
  },
  {
    name: 'Vue',
    show({ tree, vue }, target) {
      const app = vue ? createApp(vue) : createApp(VueWrapper, { dom: tree })
      app.mount(target)
      return () => app.unmount()
    },
  },
  {
    name: 'Custom element',
    show({ tree }, target) {
      const element = target.appendChild(Object.assign(new DemoElement(), { tree }))
      return () => element.remove()
    },
  },
]
