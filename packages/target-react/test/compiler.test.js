// @vitest-environment jsdom
import { transformSync } from '@babel/core'
import { act, render } from '@testing-library/react'
import { c } from 'react/compiler-runtime'
import * as vdtree from 'vdtree'
import { jsx } from 'vdtree/jsx-runtime'
import { toReactElement } from 'vdtree-react'
import { expect, test } from 'vitest'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

test('a component that React Compiler has memoised still follows its state', () => {
  const { code } = transformSync('function Count({ count }) { return <p>{count.get()}</p> }', {
    filename: 'Count.jsx',
    plugins: ['babel-plugin-react-compiler'],
    presets: [['@babel/preset-react', { runtime: 'automatic', importSource: 'vdtree' }]],
  })
  expect(code).toContain('_c(')
  const Count = new Function('_c', '_jsx', `${code.replace(/^import .*/gm, '')}; return Count`)(
    c,
    jsx,
  )
  const count = vdtree.createState(0)
  const { container } = render(toReactElement(vdtree.h(Count, { count })))
  act(() => count.set(1))
  expect(container.textContent).toBe('1')
})
