/** @jsxRuntime classic */
/** @jsx h */
/** @jsxFrag Fragment */
import { Fragment, h } from 'vdtree'
import { Card, Counter, Greeter } from './components.js'

export const right = [
  <>
    <input oninput={(event) => event.currentTarget.value} />
    <Card>
      <Greeter name="a" />
    </Card>
  </>,
  h(
    'a',
    { href: '#', 'data-n': 1, onclick: (event) => event.currentTarget.href },
    'text',
    h(Counter),
    h(Fragment, null, 1),
  ),
  h(Card, null, h(Greeter, { name: 'a', key: 1 })),
]

export const wrong = [
  // @ts-expect-error no such attribute on this element
  <div href="#" />,
  // @ts-expect-error the name is missing
  <Greeter />,
  // @ts-expect-error no such attribute on this element
  h('div', { href: '#' }),
  // @ts-expect-error the name is missing
  h(Greeter),
]
