import { JSDOM } from 'jsdom'
import * as dom from 'my-ui/dom'
import * as element from 'my-ui/element/server'
import * as react from 'my-ui/react'
import * as ssr from 'my-ui/ssr'
import * as svelte from 'my-ui/svelte'
import * as vue from 'my-ui/vue'
import { createElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { render } from 'svelte/server'
import { h } from 'vue'
import { renderToString } from 'vue/server-renderer'

const show = (html: string) => console.log(html.replace(/<!--.*?-->|<template><\/template>/g, ''))
const props: react.FieldProps = {
  value: 'a',
  maxLength: react.space,
  onValueChange: (text) => text.length,
  hint: createElement('i'),
}

show(renderToStaticMarkup(createElement(react.Field, props, 'React')))
show(renderToStaticMarkup(createElement(react.Box, { class: ['a', { b: true }], style: 'top: 0' })))
show(render(svelte.Field, { props: { value: 'a', hint: 'Svelte' } }).body)
show(
  await renderToString(
    h(vue.Field, { modelValue: 'a' }, { default: () => 'Vue', hint: () => h('i') }),
  ),
)
show(ssr.toHtmlString(ssr.h(ssr.Counter, { step: 2 })))
show(
  element.toElementHtml(element.h('ui-field' as string, { value: 'a', 'max-length': 3 }, 'HTML')),
)

const { body } = new JSDOM().window.document
dom.renderToDom(dom.h(dom.Counter, { step: 2 }), body)
body.querySelector('button')!.click()
show(body.innerHTML)
