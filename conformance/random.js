import fc from 'fast-check'
import {
  createContext,
  createState,
  ErrorBoundary,
  Fragment,
  h,
  memo,
  Portal,
  raw,
  Suspense,
  useContext,
  useEffect,
  useLayoutEffect,
  withState,
} from 'vdtree'

// A plan is plain data, so that fast-check can shrink and print it. `build` makes a tree of one.

const text = fc.constantFrom('a', 'b c', ' ', '<&>"', 'é😀', '', 0, 7, null, false)
const key = fc.option(fc.constantFrom('a', 'b', 'c', 'd', 1, 2), { nil: undefined, freq: 3 })
const props = fc.record(
  {
    title: fc.constantFrom('x', '"<', '', null, false, true, 1),
    class: fc.constantFrom('a', ['a', { b: true }], { a: false }, null),
    className: fc.constantFrom('z', null),
    style: fc.constantFrom(
      'color: red',
      { color: 'blue', top: 1 },
      { margin: 1, marginTop: 2 },
      { '--x': 1 },
      { left: '1px !important' },
      {},
      null,
    ),
    hidden: fc.constantFrom(true, false, 0),
    'aria-busy': fc.constantFrom(true, false, null),
    tabIndex: fc.constantFrom(0, -1, null),
    ref: fc.constantFrom('lasting', 'inline', null),
  },
  { requiredKeys: [] },
)

const { children } = fc.letrec((tie) => {
  const kind = (name, fields) => fc.record({ kind: fc.constant(name), key, ...fields })
  const parent = (name, fields) => kind(name, { children: tie('children'), ...fields })
  const slot = fc.nat(2)
  return {
    children: fc.array(tie('child'), { maxLength: 5 }),
    shape: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      kind('element', { tag: fc.constant('circle'), props, children: fc.constant([]) }),
      kind('element', {
        tag: fc.constant('g'),
        props,
        children: fc.array(tie('shape'), { maxLength: 2 }),
      }),
      kind('stateful', { slot, children: fc.array(tie('shape'), { maxLength: 2 }) }),
      parent('element', { tag: fc.constant('foreignObject') }),
    ),
    child: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      text,
      kind('reader'),
      kind('thrower', { slot }),
      kind('raw', { html: fc.constantFrom('<b>r</b>', 'r<i></i>r', '') }),
      kind('field', { type: fc.constantFrom('text', 'checkbox', 'select'), slot }),
      {
        arbitrary: parent('element', { tag: fc.constantFrom('div', 'span', 'section'), props }),
        weight: 4,
      },
      parent('portal'),
      parent('async', { isGuarded: fc.boolean() }),
      kind('svg', { children: fc.array(tie('shape'), { maxLength: 3 }) }),
      kind('table', { children: fc.array(parent('row'), { maxLength: 3 }) }),
      parent('array'),
      parent('fragment'),
      parent('component', { which: fc.constantFrom('Pass', 'Wrap', 'Effects') }),
      parent('stateful', { slot }),
      parent('provider', { value: fc.nat(2) }),
      parent('boundary'),
    ),
  }
})

/** A first plan, and then steps that each show another plan, reorder the present one, write a state or edit a field. */
export const scenario = fc.record({
  first: children,
  steps: fc.array(
    fc.oneof(
      fc.record({ plan: children }),
      fc.record({ shuffle: fc.nat(1000) }),
      fc.record({ slot: fc.nat(2), value: fc.nat(3) }),
      fc.record({ edit: fc.nat(9), value: fc.nat(3) }),
    ),
    { minLength: 2, maxLength: 6 },
  ),
})

/** The plan with its lists rotated, reversed or thinned out, which keeps most keys in play. */
export function shuffle(plan, seed) {
  const next = plan.map((item, index) =>
    item?.children ? { ...item, children: shuffle(item.children, seed * 7 + index) } : item,
  )
  return [
    next.toReversed(),
    [...next.slice(1), ...next.slice(0, 1)],
    next.filter((_, index) => index !== seed % 3),
    next,
  ][seed % 4]
}

/** Components, and the state that they share, for one run on one target. With no `outlet`, portals stay in place. */
export function createWorld(values, outlet, isAlwaysGuarded) {
  const states = values.map((value) => createState(value))
  const effects = { running: 0 }
  /** The elements that a ref has been given, and has not been told to forget. */
  const referred = new Set()
  const refer = (element) => (referred.add(element), () => referred.delete(element))
  const Later = async (_, children) => (await null, children)
  const Context = createContext('none')
  const count = () => (effects.running++, () => effects.running--)
  const Reader = memo(() => useContext(Context))
  const components = {
    Pass: (_, children) => children,
    Wrap: (_, children) => h('div', null, children),
    Effects: (_, children) => (useEffect(count), useLayoutEffect(count, []), children),
  }
  function Thrower({ slot }) {
    if (states[slot].get() === 3) throw new Error('three')
    return 'ok'
  }
  // A boundary remembers an error and a fresh render does not, so this one resets with the state.
  const Boundary = ({ slot }, children) =>
    h(
      ErrorBoundary,
      { key: [slot, ...states.map(({ get }) => get())].join(), fallback: 'failed' },
      children,
    )

  // A component of its own, so that it never takes over from a boundary that has not failed.
  const Guard = (props, children) => Boundary(props, children)

  function build(plan, isInSvg) {
    const keys = new Set()
    return plan.map((item) => {
      if (!item?.kind) return item
      const key = keys.has(item.key) ? undefined : item.key
      keys.add(key)
      const inside = item.children && build(item.children, isInSvg || item.kind === 'svg')
      const state = states[item.slot]
      // Firefox's parser loses its place after a table in SVG in a table.
      switch (isInSvg && /^(table|row)$/.test(item.kind) ? 'fragment' : item.kind) {
        case 'reader':
          return h(Reader, { key })
        case 'thrower':
          return h(
            Guard,
            { key, slot: item.slot },
            h('span', null, h(components.Effects), h(Thrower, { slot: item.slot })),
          )
        case 'raw':
          return raw(item.html)
        case 'field':
          if (item.type === 'select')
            return h(
              'select',
              { key, value: state.bind() },
              [0, 1, 2, 3].map((value) => h('option', { value }, value)),
            )
          if (item.type === 'text')
            return h('textarea', { key, value: state.bind(String, ({ set }, text) => set(+text)) })
          return h('input', {
            key,
            type: 'checkbox',
            checked: state.bind(
              (n) => n > 1,
              ({ set }, isOn) => set(isOn ? 2 : 0),
            ),
          })
        case 'element': {
          const ref = { lasting: refer, inline: (element) => refer(element) }[item.props?.ref]
          return h(item.tag, { ...item.props, key, ref, 'data-ref': ref && '' }, ...inside)
        }
        case 'portal':
          return h(outlet ? Portal : Fragment, { key, to: outlet }, h('aside', null, ...inside))
        case 'async':
          return h(
            item.isGuarded || isAlwaysGuarded ? Suspense : Fragment,
            { key, fallback: 'wait' },
            h(Later, null, ...inside),
          )
        case 'svg':
          return h('svg', { key }, ...inside)
        case 'table':
          return h('table', { key }, h('tbody', null, inside))
        case 'row':
          return h('tr', { key }, h('td', null, ...inside))
        case 'array':
          return inside
        case 'fragment':
          return h(Fragment, { key }, ...inside)
        case 'component':
          return h(components[item.which], { key }, ...inside)
        case 'stateful':
          return h(
            withState(state, ({ get }) => (get() % 2 ? inside : [get(), inside.toReversed()])),
            { key },
          )
        case 'provider':
          return h(Context.Provider, { key, value: item.value }, ...inside)
        case 'boundary':
          return h(Boundary, { key }, ...inside)
      }
    })
  }
  return { states, effects, referred, build }
}
