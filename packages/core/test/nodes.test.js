import { createElement, Fragment, h, raw } from 'vdtree'
import { jsxDEV } from 'vdtree/jsx-dev-runtime'
import { jsx, jsxs } from 'vdtree/jsx-runtime'
import { expect, test } from 'vitest'

const shape = ({ tag, props, children, key }) => ({ tag, id: props.id, children, key })

test('a node has a tag, props, children and a key, and cannot be changed', () => {
  const props = { id: 'a', key: 1 }
  const node = h('p', props, 'x', 'y')
  props.id = 'changed'
  expect([node.tag, node.props, node.children, node.key]).toEqual(['p', { id: 'a' }, ['x', 'y'], 1])
  expect(() => (node.tag = 'b')).toThrow(TypeError)
  expect(() => (node.props.id = 'b')).toThrow(TypeError)
  expect([h('p').children, h(Fragment, null, 'x').children, createElement]).toEqual([[], ['x'], h])
})

test('the JSX runtimes build what h builds', () => {
  const expected = shape(h('p', { id: 'a', key: 'k' }, 'x', 'y'))
  const props = () => ({ id: 'a', children: ['x', 'y'] })
  expect(shape(jsxs('p', props(), 'k'))).toEqual(expected)
  expect(shape(jsxDEV('p', props(), 'k', true, { fileName: 'a.tsx' }, {}))).toEqual(expected)
  const spread = jsx('p', { ...props(), key: 'k' })
  expect([shape(spread), 'key' in spread.props]).toEqual([expected, false])
})

test('a __proto__ from JSON brings in no props', () => {
  expect(h('p', JSON.parse('{"__proto__": {"title": "x"}}')).props.title).toBeUndefined()
})

test('raw() takes no other value than markup', () => {
  expect(() => raw(undefined)).toThrow('raw() takes a string, not undefined')
})

test('an element cannot have both children and markup', () => {
  expect(() => h('p', { innerHTML: raw('a') }, 'b')).toThrow('<p> has both children and markup')
})
