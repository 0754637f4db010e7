import App from 'virtual:vdtree-svelte-app'
import { render } from 'svelte/server'
import type { Print } from './page'
import { toolsFor } from './svelte-tools'

export const print: Print = (page) =>
  render(App, { props: { page, tools: toolsFor(true) }, idPrefix: page.id }).body
