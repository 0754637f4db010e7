import { createElement, useState as useReactState } from 'react'
import { createContext, h, useContext, useId } from 'vdtree'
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

test('ids differ between components, pages and server islands, but not between builds', async () => {
  const Field = () => h('input', { id: useId() })
  async function print(path) {
    const page = { result: { request: new Request(`http://localhost${path}`) } }
    const one = async () => (await renderer.renderToStaticMarkup.call(page, Field, {}, {})).html
    return [await one(), await one()]
  }
  const paths = ['/', '/help', '/_server-islands/Cart', '/_server-islands/Cart']
  const printed = await Promise.all(paths.map(print))
  expect(new Set(printed.flat()).size).toBe(8)
  expect(await print('/help')).toEqual(printed[1])
})
