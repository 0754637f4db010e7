import { Frame } from 'frame'
import { createElement, startTransition, useLayoutEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as scheduler from 'scheduler'
import { START } from '../play.js'

export function mount(Page, container, seen) {
  const root = createRoot(container)
  const app = {
    inTransition: startTransition,
    // On a busy machine a transition takes any number of tasks.
    untilIdle: () =>
      new Promise((done) =>
        scheduler.unstable_scheduleCallback(scheduler.unstable_IdlePriority, () => done()),
      ),
    unmount: () => root.unmount(),
  }
  function App() {
    const [s, set] = useState(START)
    const change = (more) => set({ ...s, ...more })
    Object.assign(app, {
      state: s,
      toggle: (flag) => change({ flags: s.flags.with(flag, !s.flags[flag]) }),
      splice: (...args) => change({ list: s.list.toSpliced(...args) }),
      rename: (text) => change({ text }),
    })
    useLayoutEffect(seen.page, [s])
    return createElement(Page, { s, app, seen })
  }
  flushSync(() => root.render(createElement(Frame, null, createElement(App))))
  return app
}
