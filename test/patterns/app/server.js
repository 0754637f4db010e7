import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { render } from 'svelte/server'
import { createSSRApp } from 'vue'
import { renderToString as renderVue } from 'vue/server-renderer'
import { App } from './React'
import SvelteApp from './Svelte.svelte'
import VueApp from './Vue.vue'

const react = renderToString(createElement(App))
console.log(
  JSON.stringify({
    react,
    svelte: render(SvelteApp).body,
    vue: await renderVue(createSSRApp(VueApp)),
  }),
)
