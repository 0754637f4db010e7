import { angular, angularHydrated } from './angular/driver.js'
import { dom, domHydrated, html, htmlAsync } from './dom.js'
import { element, elementHydrated } from './element.js'
import { react, reactHydrated, reactStrict } from './react.js'
import { solid, solidHydrated } from './solid/driver.js'
import { svelte, svelteHydrated } from './svelte/driver.svelte.js'
import { vue, vueHydrated } from './vue.js'

const all = [
  dom,
  html,
  htmlAsync,
  domHydrated,
  react,
  reactStrict,
  reactHydrated,
  svelte,
  svelteHydrated,
  vue,
  vueHydrated,
  solid,
  solidHydrated,
  angular,
  angularHydrated,
  element,
  elementHydrated,
]

export const drivers = all.filter(({ name }) => new RegExp(import.meta.env.TARGETS).test(name))
