import { renderToString } from 'solid-js/web'
import type { Print } from './page'
import { app } from './solid-app'

export const print: Print = (page) =>
  renderToString(() => app(page), { renderId: page.id, noScripts: true } as object)
