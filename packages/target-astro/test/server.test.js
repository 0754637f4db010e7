import { createElement, useState as useReactState } from 'react'
import { createContext, h, useContext } from 'vdtree'
import { expect, test } from 'vitest'
import renderer from '../dist/server.js'

const check = (component) => renderer.check(component, {}, {})

test("the renderer takes vdtree's components, and leaves React's to their own", () => {
  const Name = createContext('')
  const ours = [() => h('p'), () => ['a', h('p')], () => useContext(Name).no.such]
  expect([...ours, () => createElement('p'), {}].map(check)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ])
  expect(() => check(() => useReactState())).toThrow()
})

test('the error of an async component fails the render, and nothing else', async () => {
  const Failing = () => Promise.reject(new Error('mine'))
  expect(check(Failing)).toBe(true)
  await expect(renderer.renderToStaticMarkup(Failing, {}, {})).rejects.toThrow('mine')
})
