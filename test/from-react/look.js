// Runs in the browser: what a user, a screen reader, a form and the page's own code can tell of a page.
const [calls, problems] = [[], []]
const ID_LISTS = /^(aria-(labelledby|describedby|controls|owns|activedescendant)|for)$/
const KEPT = /^(aria-.*|role|tabindex|disabled|href|for|inert|type)$/

/** A host's own element around a component, which is no part of what it shows. */
const isWrapper = ({ localName }) => /^(kit-|slot$)/.test(localName)
const isUnseen = (element) =>
  /^(script|style|template)$/.test(element.localName) ||
  getComputedStyle(element).display === 'none'

const textOf = (node) =>
  node.nodeType === 3
    ? node.data.replace(/\s/g, '')
    : node.nodeType !== 1 || isUnseen(node)
      ? ''
      : [...node.childNodes].map(textOf).join('')

/** Ids differ, so a reference counts by what it leads to. */
function targetsOf(ids) {
  const elements = ids.split(' ').map((id) => document.getElementById(id))
  return elements
    .map((element) => (element ? `#${element.localName}:${textOf(element).slice(0, 20)}` : '#none'))
    .join()
}

function describe(node, depth) {
  if (node.nodeType !== 1) return textOf(node)
  if (isUnseen(node)) return ''
  const isTransparent = isWrapper(node)
  const inside = /^(svg|textarea)$/.test(node.localName)
    ? ''
    : [...node.childNodes].map((child) => describe(child, depth + !isTransparent)).join('')
  const focus = node === document.activeElement ? ' FOCUSED' : ''
  const attributes = [...node.attributes]
    .filter(({ name }) => KEPT.test(name))
    .map(({ name, value }) => ` ${name}="${ID_LISTS.test(name) ? targetsOf(value) : value}"`)
  if (isTransparent && !focus) return inside
  const state = /^(input|textarea|select)$/.test(node.localName)
    ? ` [${/checkbox|radio/.test(node.type) ? node.checked : node.value}]`
    : ''
  return `\n${' '.repeat(depth)}<${node.localName}${attributes.sort().join('')}${state}${focus}>${inside}`
}

const argument = (value) =>
  value?.preventDefault || value === undefined
    ? ''
    : JSON.stringify(value instanceof Set ? [...value] : value)

export const log = (word, value) =>
  void calls.push(`${word} ${argument(value ?? undefined)}`.trim())

globalThis.look = () =>
  [
    describe(document.body, 0),
    ...[...document.forms].map((form) => `form ${new URLSearchParams(new FormData(form))}`),
    `calls ${calls.join(', ')}`,
    ...problems,
  ].join('\n')

/** The middle of the last, innermost element that has this text or label. */
globalThis.find = (name) => {
  const matches = (element) =>
    !isWrapper(element) &&
    element.getBoundingClientRect().width > 1 &&
    [element.ariaLabel, element.textContent.trim()].includes(name)
  const box = [...document.body.querySelectorAll('*')].findLast(matches)?.getBoundingClientRect()
  return box && [box.x + box.width / 2, box.y + box.height / 2]
}

addEventListener('error', ({ message }) => problems.push(`error ${message}`))
addEventListener('unhandledrejection', ({ reason }) => problems.push(`error ${reason}`))
