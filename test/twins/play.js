// Runs in the browser: plays a page's steps, and notes what can be seen after each.

const { port1, port2 } = new MessageChannel()
const nextTask = () => new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))

/** Until the log has been quiet for some tasks, and all animations are over. */
async function settle(log) {
  for (let quiet = 0, { length } = log; quiet < 3; quiet++) {
    await untilIdle()
    await new Promise((resolve) => setTimeout(resolve))
    if (length !== (length = log.length)) quiet = 0
    const animations = document.getAnimations()
    for (const animation of animations) animation.finish()
    if (animations.length || isAnimating()) {
      await new Promise(requestAnimationFrame)
      quiet = 0
    }
  }
}

let isAnimating = () => false
let untilIdle = nextTask

/** Attributes that only a framework reads, and `value`, which each writes at other times. */
const IGNORED = /^(_ng|ng-|kbutton$|value$|slot$)/i

function look(node) {
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data.replace(/\s+/g, '') : ''
  const inside = [...node.childNodes].map(look).join('')
  // As with `footer:empty { display: none }`: not each host can tell that a slot shows nothing.
  if (node.localName === 'footer' && !inside) return ''
  // Angular's inputs are attributes of the host too.
  const attributes = [...node.attributes]
    .filter(({ name, value }) => !IGNORED.test(name) && (value || name !== 'style'))
    .filter(({ name }) => name === 'class' || !node.localName.startsWith('k-'))
    .map(({ name, value }) => ` ${name}="${value.split(' ').filter(Boolean).sort().join(' ')}"`)
  const value = node.localName === 'input' ? ` [${node.value}]` : ''
  const focus = node === document.activeElement ? ' focused' : ''
  return `<${node.localName}${attributes.sort().join('')}${value}${focus}>${inside}</>`
}

const textIn = (node) =>
  node.nodeType === 3
    ? node.data.replace(/\s+/g, '')
    : node.localName === 'aside'
      ? ''
      : [...node.childNodes].map(textIn).join('')

function act(root, app, [kind, n], index) {
  const pick = (selector) => {
    const all = root.querySelectorAll(selector)
    return all[n % all.length]
  }
  const { list } = app.state
  const type = (input) => {
    input.focus()
    Reflect.set(HTMLInputElement.prototype, 'value', input.value + index, input)
    input.dispatchEvent(new InputEvent('input', { bubbles: true }))
  }
  const acts = {
    toggle: () => app.toggle(n % 3),
    transition: () => (app.inTransition ?? ((work) => work()))(acts.toggle),
    // As after a click on a sort button. vdtree's own lists keep the focus, and most hosts' do not.
    reverse: () => (
      document.activeElement.blur(),
      app.splice(0, list.length, ...list.toReversed())
    ),
    add: () => app.splice(n % (list.length + 1), 0, `n${index}`),
    remove: () => app.splice(n % (list.length || 1), 1),
    rename: () => app.rename(`t${index}`),
    click: () => pick('button')?.click(),
    type: () => pick('input') && type(pick('input')),
    reset: () => pick('form')?.reset(),
  }
  acts[kind]()
}

export const START = { flags: [true, false, true], list: ['x', 'y'], text: 't' }

/** `mount(page, root, seen)` gives the app: its `state`, the ways to change that, and `unmount`. */
export function serve(pages, mount) {
  globalThis.play = async (index, steps) => {
    const root = document.body.appendChild(document.createElement('main'))
    const [log, record] = [[], []]
    const seen = {
      log: (...words) => void log.push(words.join(' ')),
      /** For a life-cycle hook or a ref: where its element is by then. */
      at: (id, element) => seen.log(id, element?.localName, element?.isConnected),
      /** For the page's own effect after a change. A dialog that is opened meanwhile may show sooner or later. */
      page: () => seen.log('sees', textIn(root)),
    }
    const note = async () => {
      await settle(log)
      // The browser would do it with its next frame.
      if (!document.activeElement.checkVisibility()) document.activeElement.blur()
      record.push({ html: look(root), log: log.splice(0).sort() })
    }
    const onError = (event) => seen.log('error', event.error ?? event.reason)
    const { warn, error } = console
    console.warn = console.error = (...args) => seen.log('console', ...args)
    for (const type of ['error', 'unhandledrejection']) addEventListener(type, onError)
    try {
      const app = await mount(pages[index], root, seen)
      isAnimating = app.isAnimating ?? isAnimating
      untilIdle = app.untilIdle ?? untilIdle
      await note()
      for (const [at, step] of steps.entries()) {
        act(root, app, step, at)
        await note()
      }
      app.unmount()
      await note()
    } catch (thrown) {
      record.push({ log: [`error ${thrown}`] })
    }
    for (const type of ['error', 'unhandledrejection']) removeEventListener(type, onError)
    Object.assign(console, { warn, error })
    root.remove()
    return record
  }
}
