// For each host: the code that mounts `Page` with the state `first`, and the options of its bundle.
import { esbuildSolid } from '../../scripts/esbuild-solid.js'
import { esbuildSvelte } from '../../scripts/esbuild-svelte.js'

const onVdtree = (imports) => ({
  code: `${imports}
    export function mount(Page, first, log, target) {
      const states = Object.fromEntries(Object.entries(first).map(([name, value]) => [name, createState(value)]))
      const s = new Proxy(states, { get: (all, name) => all[name]?.get() })
      renderToDom(h(Page, { s, log, set: (name, value) => states[name].set(value), handleOf: (name) => states[name] }), target)
    }`,
  options: { jsxFactory: 'h', jsxFragment: 'Fragment', jsx: 'transform' },
})

export const APPS = {
  react: {
    code: `import { createElement, useState } from 'react'
      import { createRoot } from 'react-dom/client'
      export function mount(Page, first, log, target) {
        function App() {
          const [s, setState] = useState(first)
          return createElement(Page, { s, log, set: (name, value) => setState((all) => ({ ...all, [name]: value })) })
        }
        createRoot(target).render(createElement(App))
      }`,
    options: { jsx: 'automatic' },
  },
  dom: onVdtree(
    "import { h, renderToDom } from 'kit/dom'\nimport { createState } from 'kit/runtime/vdtree/index.js'",
  ),
  element: onVdtree(
    "import { createState, h } from 'vdtree'\nimport { renderToDom } from 'vdtree-dom'",
  ),
  vue: {
    code: `import { createApp, shallowReactive } from 'vue'
      export function mount(Page, first, log, target) {
        const s = shallowReactive(first)
        createApp(Page, { s, log, set: (name, value) => void (s[name] = value) }).mount(target)
      }`,
    options: {
      alias: { vue: 'vue/dist/vue.esm-bundler.js' },
      define: {
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
    },
  },
  svelte: {
    code: `import * as svelte from 'svelte'
      import { SvelteMap } from 'svelte/reactivity'
      export function mount(Page, first, log, target) {
        const all = new SvelteMap(Object.entries(first))
        const s = new Proxy({}, { get: (_, name) => all.get(name) })
        svelte.mount(Page, { target, props: { s, log, set: (name, value) => all.set(name, value) } })
      }`,
    options: { plugins: [esbuildSvelte('client')] },
  },
  solid: {
    code: `import { createSignal } from 'solid-js'
      import { createComponent, render } from 'solid-js/web'
      export function mount(Page, first, log, target) {
        const signals = Object.fromEntries(Object.entries(first).map(([name, value]) => [name, createSignal(value)]))
        const s = new Proxy(signals, { get: (all, name) => all[name]?.[0]() })
        render(() => createComponent(Page, { s, log, set: (name, value) => signals[name][1](value) }), target)
      }`,
    options: { plugins: [esbuildSolid({})] },
  },
  angular: {
    first: "await import('@angular/compiler')",
    code: `import * as ng from '@angular/core'
      import { createApplication } from '@angular/platform-browser'
      export async function mount({ members, ...definition }, first, log, target) {
        const state = ng.signal(first)
        class Page {
          log = log
          constructor() { Object.assign(this, members) }
          set = (name, value) => state.update((all) => ({ ...all, [name]: value }))
          get s() { return state() }
        }
        ng.Component({ selector: 'app-page', ...definition })(Page)
        const app = await createApplication({ providers: [ng.provideZonelessChangeDetection()] })
        app.bootstrap(Page, target)
      }`,
    options: {},
  },
}
