import exports from 'virtual:vdtree-built/react'
import { Component, createElement, useEffect, useSyncExternalStore } from 'react'
import type { ComponentType, ReactNode } from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { toReactComponent, toReactElement } from 'vdtree-react'
import type { Consumer, Page, Print } from './page'
import {
  changeOf,
  filled,
  hostComponents,
  inCamelCase,
  partsOf,
  type Part,
  type Use,
} from './parts'

// A test's own elements need React's interpreter, which the library may do without.
toReactElement(null)

const componentFor = hostComponents(exports, toReactComponent)

function propsOf(use: Use, page: Page): Record<string, unknown> {
  const props: Record<string, unknown> = { key: use.key, ...(!!use.ref && { ref: use.ref }) }
  for (const [name, value] of Object.entries({ ...use.values, ...use.events }))
    props[inCamelCase(name)] = value
  for (const [name, binding] of Object.entries(use.bindings))
    Object.assign(props, { [name]: page.read(binding), [changeOf(name)]: binding.set })
  for (const [name, content] of filled(use)) props[name] = write(content, page)
  for (const [name, slot] of Object.entries(use.slots))
    props[name] = (...args: unknown[]) => write(slot(...args), page)
  for (const [name, tag] of Object.entries(use.components)) props[name] = componentFor(tag)
  return props
}

function writePart(part: Part, page: Page): ReactNode {
  if (part.kind === 'text') return part.text
  if (part.kind === 'use')
    return createElement(exports[part.index] as ComponentType, propsOf(part, page))
  const {
    tag,
    key,
    attributes: { class: className, ...attributes },
    onclick,
    content,
  } = part
  return createElement(
    tag,
    { ...attributes, key, className, onClick: onclick },
    write(content, page),
  )
}

function write(content: unknown, page: Page): ReactNode {
  const nodes = partsOf(content).map((part) => writePart(part, page))
  return nodes.length > 1 ? nodes : nodes[0]
}

class Boundary extends Component<{ page: Page; version: number; children?: ReactNode }> {
  override state = { hasFailed: false }
  static getDerivedStateFromError = (): object => ({ hasFailed: true })

  override componentDidCatch(error: unknown): void {
    this.props.page.onError(error)
  }

  override componentDidUpdate({ version }: { version: number }, before: this['state']): void {
    if (before.hasFailed && version !== this.props.version) this.setState({ hasFailed: false })
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children
  }
}

function App({ page, onMount }: { page: Page; onMount?(): void }): ReactNode {
  const { subscribe, get } = page.version
  const version = useSyncExternalStore(subscribe, get, get)
  useEffect(() => onMount?.(), [])
  return createElement(Boundary, { page, version }, write(page.tree, page))
}

export const print: Print = (page) =>
  renderToString(createElement(App, { page }), { identifierPrefix: page.id })

export const consumer: Consumer = {
  name: 'React',
  mount: (page, target, printed) =>
    new Promise((resolve) => {
      const app = createElement(App, { page, onMount: () => resolve(() => root.unmount()) })
      const options = { identifierPrefix: page.id, onRecoverableError: page.onError }
      if (printed !== undefined) target.innerHTML = printed
      const root =
        printed === undefined ? createRoot(target, options) : hydrateRoot(target, app, options)
      if (printed === undefined) root.render(app)
    }),
}
