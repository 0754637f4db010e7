// Writes random JSX. A scenario is some variants of one tree, so that they take each other's places.

const PLAIN_TAGS =
  'div p span a b ul li table tbody tr td button h1 label svg g circle text linearGradient img br'.split(
    ' ',
  )
const OTHER_TAGS = 'pre form foreignObject math mi x-box select template noscript'.split(' ')
const FIELD_TAGS = ['input', 'textarea']
const VOID = /^(img|br|input|textarea)$/

const TEXTS = [
  'one',
  ' two ',
  'a &amp; b &lt;i&gt;',
  '&nbsp;&#x41;&bogus;',
  '\n  wrapped\n\n  line \n',
  '"q\'',
  "{' '}",
  "{'<b>&\\r'}",
  "{''}",
  '{7}',
  '{false}',
  '{/* no */}',
  '\n',
]

/** What a template literal has on either side of its value. */
const ENDS = ['', '', '#a ', '#b', '#"<&\\r', ' ', 'java', 'script:1']

/** For each prop, what may be written for it, and the kind of its values at run time. */
const PLAIN_PROPS = {
  class: [['"a b"', '""'], 'class'],
  className: [['"c"'], 'class'],
  id: [['"i"'], 'text'],
  title: [['"&quot;x&quot; <&>"', '"two\n  lines"', '{12}', '{false}', ''], 'text'],
  tabIndex: [['{0}'], 'text'],
  'data-n': [['""', '', '{false}'], 'text'],
  'aria-hidden': [['', '"false"'], 'text'],
  strokeWidth: [['{2}'], 'text'],
  viewBox: [['"0 0 1 1"'], 'text'],
  disabled: [['', '{false}'], 'text'],
  download: [['', '"f"'], 'text'],
  href: [['"#x"', '"javascript:1"', '""'], 'url'],
  src: [['"data:,"', '""'], 'url'],
  loading: [['"lazy"'], 'text'],
  style: [['"color: red"', '{{ top: 1 }}'], 'style'],
  onclick: [[], 'handler'],
  onClickCapture: [[], 'handler'],
}
const OTHER_PROPS = {
  hidden: [['', '"until-found"'], 'text'],
  rowSpan: [['{0}', '{2}'], 'text'],
  onping: [[], 'handler'],
  onchange: [[], 'handler'],
  onFocus: [[], 'handler'],
  ref: [[], 'ref'],
  'xlink:href': [['"#y"'], 'url'],
}

const FIELD_PROPS = {
  value: [['"v"', '""'], 'text'],
  defaultValue: [['"d"'], 'text'],
  checked: [['', '{false}'], 'flag'],
  type: [['"checkbox"', '"text"'], 'text'],
  oninput: [[], 'handler'],
}

function generator(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1)
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32
  }
}

/** `isLean` keeps to what is all compiled, so that the package has no general path to fall back on. */
function variant(seed, number, isLean) {
  // Most choices are the same in each variant.
  const [shared, own] = [generator(seed), generator(seed * 7 + number)]
  const random = () => [shared(), own()][+(own() < 0.06)]
  const pick = (list) => list[Math.floor(random() * list.length)]
  const tags = isLean
    ? PLAIN_TAGS
    : [...PLAIN_TAGS, ...PLAIN_TAGS, ...OTHER_TAGS, ...FIELD_TAGS, ...FIELD_TAGS]
  const props = isLean ? PLAIN_PROPS : { ...PLAIN_PROPS, ...OTHER_PROPS }
  let holes = 0
  const hole = (kind) => `v('${kind}', ${holes++})`
  const some = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, make)

  function attributes(tag) {
    const names = new Set(some(3, () => pick(Object.keys(props))))
    if (FIELD_TAGS.includes(tag)) some(3, () => names.add(pick(Object.keys(FIELD_PROPS))))
    if (isLean && names.has('class')) names.delete('className')
    if (isLean && names.has('onclick')) names.delete('onClickCapture')
    if (isLean && tag === 'img') ['onclick', 'onClickCapture'].forEach((name) => names.delete(name))
    const written = [...names].map((name) => {
      const [fixed, kind] = props[name] ?? FIELD_PROPS[name]
      let value = fixed.length && random() < 0.5 ? pick(fixed) : `{${hole(kind)}}`
      if (/^(text|class|url)$/.test(kind) && random() < 0.2)
        value = `{\`${pick(ENDS)}\${${hole(pick(['text', 'url']))}}${pick(ENDS)}\`}`
      return ` ${name}${value && '='}${value}`
    })
    if (random() < 0.12)
      written.splice(pick([0, 1]), 0, ` key=${pick(['"k"', `{${hole('key')}}`])}`)
    if (!isLean && random() < 0.1) written.splice(pick([0, 1, 2]), 0, ` {...${hole('props')}}`)
    return written.join('')
  }

  function element(depth) {
    const tag = pick(tags)
    return VOID.test(tag)
      ? `<${tag}${attributes(tag)} />`
      : `<${tag}${attributes(tag)}>${children(depth)}</${tag}>`
  }

  const children = (depth) => some(depth ? 3 : 1, () => child(depth - 1)).join('')

  function child(depth) {
    if (depth < 0) return pick([pick(TEXTS), `{${hole('child')}}`])
    return pick([
      ...Array(5).fill(() => element(depth)),
      () => pick(TEXTS),
      () => pick(TEXTS),
      () => `{${hole('child')}}`,
      () => `<>${children(depth)}</>`,
      () => `<Box key={${hole('key')}} name={${hole('text')}}>${children(depth)}</Box>`,
      () => `<Box {...${hole('props')}} name="spread" />`,
      () => `<Still name={${hole('text')}} />`,
      () => `{${hole('flag')} ? ${element(depth)} : ${element(depth)}}`,
      () => `{${hole('list')}.map((id) => <li key={id} id={id}>${children(depth)}</li>)}`,
      () => `{${hole('list')}.map((id) => <Still key={id} name={id} />)}`,
    ])()
  }
  return `(v) => <div${attributes('div')}>${child(3)}${children(3)}</div>`
}

/** A library whose one component shows whatever `shown` says. */
export function librarySource(seeds, isLean) {
  const scenarios = seeds.map(
    (seed) => `[${[0, 1, 2].map((number) => variant(seed, number, isLean)).join(',\n')}]`,
  )
  return `import { createState, memo, useId, useLayoutEffect, useState } from 'vdtree'

export const log = []
export const shown = createState()

function Box({ name, children }) {
  const [born] = useState(() => log.push('born'))
  log.push('render ' + name)
  useLayoutEffect(() => (log.push('effect ' + born), () => log.push('cleanup ' + born)), [])
  return <i data-born={born} data-has-id={!!useId()}>{name}{children}</i>
}

const Still = memo(({ name }) => (log.push('still ' + name), <u>{name}</u>))

const SCENARIOS = [${scenarios.join(',\n')}]

export function Show() {
  const { scenario, variant, values } = shown.get()
  return SCENARIOS[scenario][variant](values)
}
`
}
