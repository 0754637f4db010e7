import { flushSync, mount as start, unmount } from 'svelte'
import { START } from '../play.js'

export function mount(Page, target, seen) {
  const s = $state(structuredClone(START))
  const app = {
    state: s,
    toggle: (flag) => (s.flags[flag] = !s.flags[flag]),
    splice: (...args) => s.list.splice(...args),
    rename: (text) => (s.text = text),
    unmount: () => unmount(page),
  }
  const page = start(Page, { target, props: { app, seen }, intro: false })
  flushSync()
  return app
}
