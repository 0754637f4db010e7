import { createElement, useState as useReactState } from 'react'
import { AsChild, createContext, h, useContext, useId } from 'vdtree'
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

test('a component that has shown nothing is asked again', () => {
  const Hint = ({ text }) => (text ? createElement('p') : null)
  expect([{}, { text: 'a' }].map((props) => renderer.check(Hint, props, {}))).toEqual([true, false])
})

test('a slot that shows nothing is missing, and AsChild lends to one that does', async () => {
  const Trigger = ({ children }) => h(AsChild, { class: 'lent' }, children ?? h('i'))
  const print = async (html) =>
    (await renderer.renderToStaticMarkup(Trigger, {}, { default: html })).html
  expect([await print(' <!-- a --> '), await print('<b class="own"></b>')]).toEqual([
    '<i class="lent"></i>',
    '<b class="lent own"></b>',
  ])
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
