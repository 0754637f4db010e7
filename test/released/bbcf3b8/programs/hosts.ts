import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { render } from 'svelte/server'
import { h, type Child } from 'vdtree'
import { defineElement } from 'vdtree-element'
import { toElementHtml } from 'vdtree-element/server'
import { fromReact, ReactWrapper, toReactComponent, toReactElement } from 'vdtree-react'
import { printRoot } from 'vdtree-ssr/embed'
import { toSvelteComponent } from 'vdtree-svelte'
import { toVueComponent } from 'vdtree-vue'
import * as vue from 'vue'
import { renderToString } from 'vue/server-renderer'

const show = (html: string) => console.log(html.replace(/<!--.*?-->|<template><\/template>/g, ''))
const Note = ({ isOpen, children }: { isOpen?: boolean; children?: Child }) =>
  h('p', { hidden: !isOpen }, children)

show(
  renderToStaticMarkup(createElement(toReactComponent(Note), { isOpen: true }, createElement('b'))),
)
show(
  renderToStaticMarkup(
    createElement(ReactWrapper<typeof Note>, { dom: Note, props: { isOpen: false } }),
  ),
)
show(
  renderToStaticMarkup(
    toReactElement(
      h(
        fromReact((props: { children?: string }) => createElement('i', props)),
        null,
        'a',
      ),
    ),
  ),
)
show(render(toSvelteComponent(Note), { props: { isOpen: true } }).body)
show(
  await renderToString(
    vue.h(toVueComponent(Note, { booleans: ['isOpen'] }), { isOpen: true }, () => 'a'),
  ),
)
defineElement('my-note', Note, { props: { isOpen: Boolean } })
show(toElementHtml(h('my-note', { isOpen: true }, 'a')))
show(printRoot(h(Note, null, 'a'), { id: 'x' }))
