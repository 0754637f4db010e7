import { describe, expect, test } from 'vitest'
import { drivers } from './drivers/index.js'
import { findAll, isInside, markup } from './snapshot.js'
import { engine } from './user.js'

const { port1, port2 } = new MessageChannel()
const waiting = []
port1.onmessage = () => waiting.shift()()

/** Lets renders, effects and short timers finish, in any host. */
export async function settle() {
  for (let turn = 0; turn < 3; turn++) {
    await new Promise((resolve) => setTimeout(resolve))
    // React waits for a message. One also keeps the browser from slowing down nested timers.
    await new Promise((resolve) => (waiting.push(resolve), port2.postMessage(0)))
  }
}

/** A promise with its `resolve` and `reject`. */
export function deferred() {
  return Promise.withResolvers()
}

/** What a case gets: a way to render on its target, and what came of it. */
class Trial {
  /** For the case's own use. A server's pass before hydration leaves nothing in it. */
  log = []
  /** The errors that reached the host. */
  errors = []
  messages = []
  #expected = []
  #apps = []
  #containers = []

  constructor(driver, options) {
    this.target = driver
    this.options = options
  }

  /** Renders a tree through the target's wrapper. Rejects if an error reaches the host. */
  render(tree, props, container) {
    return this.#mount({ tree, props }, container)
  }

  /** Renders a page that is written in the host's own terms; see `drivers/README.md`. */
  renderHost(...page) {
    return this.#mount({ page })
  }

  async #mount(view, container = document.createElement('div')) {
    if (!container.isConnected) {
      document.body.append(container)
      this.#containers.push(container)
    }
    this.container = container
    const onError = (error) => this.errors.includes(error) || this.errors.push(error)
    const idPrefix = `p${this.#containers.length}`
    let kept = []
    if (this.target.print) {
      const logged = this.log.length
      container.setHTMLUnsafe(await this.target.print(view, idPrefix))
      customElements.upgrade(container)
      if (this.target.mount) this.log.length = logged
      kept = findAll(container, ':not(template)')
      await this.options.beforeHydration?.(this)
    }
    if (!this.target.mount) return {}
    let root
    await this.#guarded(async () =>
      this.#apps.push((root = await this.target.mount(view, container, onError, idPrefix))),
    )
    if (!this.options.changesOnMount)
      expect(
        kept.filter((element) => !isInside(element, container)),
        'nodes that hydration replaced',
      ).toEqual([])
    return {
      container,
      update: (tree, props) => this.#guarded(() => root.update({ tree, props })),
      updateHost: (...page) => this.#guarded(() => root.update({ page })),
      unmount: () =>
        this.#guarded(() => this.#apps.splice(this.#apps.indexOf(root), 1)[0].unmount()),
    }
  }

  async #guarded(work) {
    const before = this.errors.length
    await work()
    await settle()
    if (this.errors.length > before) throw this.errors.splice(before)[0]
  }

  $(selector) {
    return this.$$(selector)[0] ?? null
  }

  $$(selector) {
    return findAll(this.container, selector)
  }

  /** What the latest container shows, as HTML with sorted attributes and no comments. */
  html() {
    return markup(this.container)
  }

  text() {
    return this.html().replace(/<[^>]*>/g, '')
  }

  async click(selector) {
    this.$(selector).click()
    await settle()
  }

  /** Runs `work`, and waits for the page to follow. */
  async act(work) {
    work()
    await settle()
  }

  /** The log so far, which is then empty. */
  takeLog() {
    return this.log.splice(0)
  }

  /** The words of an error about an invalid program. Code that is compiled for React knows less of its place. */
  worded(usual, compiledForReact) {
    return this.target.isCompiledForReact ? compiledForReact : usual
  }

  /** The case fails unless the console gets such a message. */
  expectWarning(pattern) {
    this.#expected.push(pattern)
  }

  async finish() {
    for (const app of this.#apps) app.unmount()
    await settle()
    for (const container of this.#containers) container.remove()
  }

  check() {
    const isExpected = (message) =>
      [...this.#expected, ...(this.target.noise ?? [])].some((pattern) => pattern.test(message))
    expect(
      this.messages.filter((message) => !isExpected(message)),
      'console',
    ).toEqual([])
    expect(
      this.#expected.filter((pattern) => !this.messages.some((message) => pattern.test(message))),
      'missing warnings',
    ).toEqual([])
    expect(this.errors, 'errors that reached the host').toEqual([])
  }
}

/** Runs `body` against one target. Any console message that it did not expect fails it. */
export async function runTrial(driver, body, options = {}) {
  const trial = new Trial(driver, options)
  const { warn, error } = console
  const onWindowError = (event) => {
    event.preventDefault()
    event.stopImmediatePropagation()
    if (!driver.echoesCaughtErrors) trial.errors.push(event.error)
  }
  // The test runner prints each window error; that echo is not the product's message.
  console.warn = console.error = (...args) => {
    if (!(args.length === 1 && args[0] instanceof Error && window.event?.type === 'error'))
      trial.messages.push(args.map(String).join(' '))
  }
  window.addEventListener('error', onWindowError)
  try {
    await body(trial)
  } finally {
    await trial.finish()
    Object.assign(console, { warn, error })
    window.removeEventListener('error', onWindowError)
  }
  trial.check()
}

/**
 * Declares cases for every target. `it` is for behaviour, and runs on the live targets.
 * `it.static` looks only at the first render, and so runs on server HTML too.
 * `it.hydrating` is about hydration itself.
 */
export function contract(topic, declare) {
  for (const driver of drivers) {
    const cases = []
    const when =
      (applies) =>
      (...args) =>
        applies && !driver.cannot?.includes(args[2]?.needs) && cases.push(args)
    declare(
      Object.assign(when(driver.mount), {
        static: when(true),
        hydrating: when(driver.mount && driver.print),
      }),
    )
    if (!cases.length) continue
    describe(`${topic} [${driver.name}]`, () => {
      for (const [name, body, options] of cases) {
        test(name, ({ skip }) => {
          if (options?.chromiumOnly && engine !== 'chromium')
            skip(`needs Chromium: ${options.chromiumOnly}`)
          return runTrial(driver, body, options)
        })
      }
    })
  }
}
