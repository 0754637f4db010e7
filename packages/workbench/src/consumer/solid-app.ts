import exports from 'virtual:vdtree-built/solid'
import * as solid from 'solid-js'
import { createComponent, createMemo, For, untrack, type Component, type JSX } from 'solid-js'
import { Dynamic } from 'solid-js/web'
import { toSolidComponent } from 'vdtree-solid'
import type { Page } from './page'
import {
  changeOf,
  hostComponents,
  inCamelCase,
  partsOf,
  setRef,
  type Element,
  type Part,
  type Use,
} from './parts'

// Solid 2 has other names for these. Asked for in this way, a missing one is no error in a bundler.
const either = <T>(...names: string[]): T =>
  names.map((name) => Reflect.get(solid, name)).find(Boolean)
const merge = either<(...sources: unknown[]) => never>('mergeProps', 'merge')
const Boundary = either<Component<object>>('ErrorBoundary', 'Errored')

const componentFor = hostComponents(exports, toSolidComponent)

/** The page, as a signal. */
type Current = () => Page

function valuesOf(use: Use, page: Page): object {
  const props: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(use.values))
    props[name === 'className' ? 'class' : name] = value
  for (const [name, handler] of Object.entries(use.events)) props[inCamelCase(name)] = handler
  for (const [name, binding] of Object.entries(use.bindings))
    Object.assign(props, { [name]: page.read(binding), [changeOf(name)]: binding.set })
  for (const [name, tag] of Object.entries(use.components)) props[name] = componentFor(tag)
  return props
}

function writeUse(use: () => Use, page: Current): JSX.Element {
  const { face, index, contents, slots, ref } = untrack(use)
  // Markup is made when its prop is read, so these must not depend on the other props.
  const markup: Record<string, unknown> = {}
  const names = Object.keys(face.kinds).filter(
    (name) => name !== 'children' && /content|slot/.test(face.kinds[name]!),
  )
  for (const name of new Set([...names, ...Object.keys({ ...contents, ...slots })])) {
    const form = createMemo(() =>
      name in use().slots ? 'slot' : partsOf(use().contents[name]).length > 0 && 'content',
    )
    const slot = (...args: unknown[]): JSX.Element =>
      write(() => use().slots[name]?.(...args), page)
    const get = (): unknown =>
      form() === 'slot'
        ? slot
        : form()
          ? write(() => use().contents[name], page)
          : use().values[name]
    Object.defineProperty(markup, name, { get, enumerable: true })
  }
  if (ref) markup.ref = (value: unknown) => setRef(ref, value)
  return createComponent(
    exports[index] as Component,
    merge(() => valuesOf(use(), page()), markup),
  )
}

function writeElement(element: () => Element, page: Current): JSX.Element {
  const own = {
    component: untrack(element).tag,
    onClick: (event: Event) => element().onclick?.(event),
    get children() {
      return write(() => element().content, page)
    },
  }
  return createComponent(
    Dynamic,
    merge(() => element().attributes, own),
  )
}

/** In Solid's JSX a tag has children or has none, for good. */
const keyOf = (part: Part): string =>
  `${part.key} ${part.kind === 'use' && 'children' in part.contents}`

function write(content: () => unknown, page: Current): JSX.Element {
  return untrack(() => {
    const parts = createMemo(
      () => (page(), new Map(partsOf(content()).map((part) => [keyOf(part), part]))),
    )
    return createComponent(For<string[], JSX.Element>, {
      get each() {
        return [...parts().keys()]
      },
      children(key) {
        const first = untrack(parts).get(key)!
        const part = createMemo((last: typeof first) => parts().get(key) ?? last, first)
        if (first.kind === 'use') return writeUse(part as () => Use, page)
        if (first.kind === 'element') return writeElement(part as () => Element, page)
        return createMemo(() => (part() as typeof first).text) as unknown as JSX.Element
      },
    })
  })
}

export function app(page: Page): JSX.Element {
  const [version, setVersion] = solid.createSignal(0)
  let retry: (() => void) | undefined
  const stop = page.version.subscribe((count) => {
    if (count) setVersion(count)
    retry?.()
  })
  solid.onCleanup(stop)
  const current = (): Page => (version(), page)
  return createComponent(Boundary, {
    fallback(error: unknown, reset: () => void) {
      retry = () => ((retry = undefined), reset())
      page.onError(typeof error === 'function' ? error() : error)
    },
    get children() {
      return write(() => page.tree, current)
    },
  })
}
