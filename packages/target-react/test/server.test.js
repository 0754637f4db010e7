import { renderToString } from 'react-dom/server'
import { h } from 'vdtree'
import { toReactElement } from 'vdtree-react'
import { expect, test } from 'vitest'

const Level = ({ n }) => h('span', null, n > 1 ? h(Level, { n: n - 1 }) : 'deep')
const print = (n) => renderToString(toReactElement(h(Level, { n })))

test("React's server prints 150 levels whole, and more are an error, not a loss", () => {
  expect(print(150).match(/<span>/g)).toHaveLength(150)
  expect(() => print(151)).toThrow(/more than 150 elements are nested.*<Level>/)
})
