import { createApp, reactive, watch } from 'vue'
import { START } from '../play.js'

export function mount(Page, container, seen) {
  const s = reactive(structuredClone(START))
  let fading = 0
  const app = {
    state: s,
    toggle: (flag) => (s.flags[flag] = !s.flags[flag]),
    splice: (...args) => s.list.splice(...args),
    rename: (text) => (s.text = text),
    fade: (id, what) => (_, done) => (
      seen.log(id, what),
      fading++,
      setTimeout(() => (fading--, done()))
    ),
    // Vue skips a listener that was added in the millisecond of the event.
    untilIdle: () => new Promise((resolve) => setTimeout(resolve, 1)),
    isAnimating: () => fading > 0,
    unmount: () => vue.unmount(),
  }
  const setup = () => (watch(s, seen.page, { flush: 'post' }), { s, app, seen, item: '' })
  const vue = createApp({ ...Page, setup })
  vue.mount(container)
  return app
}
