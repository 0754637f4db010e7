// Runs in the page: plays each scenario in one host, and notes all that could differ.

const VALUES = {
  text: ['x', '', 'a"<&', 0, 5, true, false, null],
  class: ['k', '', ['k', { on: true, off: false }], { on: false }, null],
  url: ['#a', '', ' javascript:1', false, null],
  style: [
    'left: 1px',
    { left: 2 },
    { color: 'blue !important' },
    { margin: 1, marginTop: 2 },
    null,
  ],
  key: [1, '1', 2, undefined],
  flag: [true, false],
  list: [[], [1], [1, 2, 3], [3, 1, 2], [2, 3]],
  props: [{}, { title: 's', key: 's' }, { class: 'spread', id: 'j' }],
  child: ['t', '', '<&>', 0, 9, null, false, ['p', 'q'], []],
}

/** The function that gives the holes their values in one turn. */
function valuesFor(turn, log) {
  return (kind, hole) => {
    log.push(hole)
    const choice = Math.imul(hole * 31 + turn + 1, 2654435761) >>> 9
    const handler = (event) => void log.push(`${event.type} ${hole} ${turn}`)
    if (kind === 'handler')
      return [handler, handler, undefined, [handler, { capture: true }]][choice % 4]
    if (kind === 'ref') return (element) => void log.push(`ref ${hole} ${!!element}`)
    return VALUES[kind][choice % VALUES[kind].length]
  }
}

/** Each step's variant, and the turn of its values. */
const STEPS = [
  [0, 0],
  [0, 1],
  [0, 2],
  [1, 2],
  [1, 3],
  [2, 3],
  [0, 0],
  [0, 4],
]

/** A tree of DOM nodes, in which an element that has been replaced has a new number. */
function describe(node, numbers) {
  if (node.nodeType === 3) return node.data
  if (node.nodeType !== 1) return ''
  if (!numbers.has(node)) numbers.set(node, numbers.size)
  // A browser writes a style's attribute when it is first asked, and so in no fixed place.
  const attributes = [...node.attributes]
    .filter(({ name }) => name !== 'style')
    .map(({ name, value }) => ` ${name}="${value}"`)
  if (/^(input|textarea)$/.test(node.localName)) attributes.push(` .${node.value} .${node.checked}`)
  const inner = [...(node.content ?? node).childNodes].map((child) => describe(child, numbers))
  return `<${node.localName} ${node.namespaceURI.slice(-3)}${numbers.get(node)}${attributes.join('')} {${node.getAttribute('style') ?? ''}}>${inner.filter(Boolean).join('|')}</>`
}

const { port1, port2 } = new MessageChannel()
const settle = () => new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))

/** `start` mounts or hydrates, and returns the way to unmount. */
export async function play({ log, shown }, scenario, start, html) {
  const container = document.body.appendChild(document.createElement('div'))
  container.addEventListener('click', (event) => event.preventDefault())
  if (html) container.innerHTML = html
  const [numbers, notes] = [new Map(), []]
  let unmount
  log.length = 0
  for (const [variant, turn] of STEPS) {
    shown.set({ scenario, variant, values: valuesFor(turn, log) })
    unmount ??= start(container)
    for (let pass = 0; pass < 3; pass++) await settle()
    for (const element of container.querySelectorAll('*'))
      for (const type of ['click', 'ping', 'input', 'change', 'focus'])
        element.dispatchEvent(new Event(type, { bubbles: true }))
    notes.push(describe(container, numbers), log.splice(0).join())
  }
  unmount()
  container.remove()
  return [...notes, log.splice(0).join()]
}

/** The HTML of each step, and the order of evaluation. */
export async function print({ log, shown }, scenario, toHtml) {
  const notes = []
  log.length = 0
  for (const [variant, turn] of STEPS) {
    shown.set({ scenario, variant, values: valuesFor(turn, log) })
    notes.push(await toHtml(), log.splice(0).join())
  }
  return notes
}
