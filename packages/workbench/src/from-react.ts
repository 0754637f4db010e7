// In a library that is written in React, the JSX of tests and examples is React's. This reads it as a tree.

import { faces } from 'virtual:vdtree-built/faces'
import * as React from 'react'
import * as vdtree from 'vdtree'
import { fail, itemsOf, type Props } from 'vdtree/target'

type Render = (props: Props, ref?: unknown) => unknown

const facesByType = new Map(faces.map((face) => [face.type, face] as const).reverse())

const DISPATCHER = {
  ...vdtree,
  useDebugValue() {},
  useContext: (context: { own?: vdtree.Context<unknown>; _currentValue: unknown }) =>
    context.own ? vdtree.useContext(context.own) : context._currentValue,
}

/** Runs a test's own component, whose hooks are imported from React, as one of vdtree's. */
function withOwnHooks(render: () => unknown): unknown {
  const internals = Object.entries(React).find(([name]) =>
    /^__(CLIENT|SECRET)_INTERNALS/.test(name),
  )![1] as Record<string, object>
  // React 18 has the second.
  const [holder, key] =
    'H' in internals ? [internals, 'H'] : [internals.ReactCurrentDispatcher!, 'current']
  const outer: unknown = Reflect.get(holder, key)
  Reflect.set(holder, key, DISPATCHER)
  try {
    return render()
  } finally {
    Reflect.set(holder, key, outer)
  }
}

const tags = new WeakMap<object, Render>()

function tagOf(type: unknown): Render {
  const {
    render,
    type: inner,
    prototype,
  } = Object(type) as { render?: Render; type?: unknown; prototype?: { render?: Render } }
  if (inner) return tagOf(inner)
  if (!render && (typeof type !== 'function' || prototype?.render))
    fail(
      'a test or an example can use elements, function components and the exports of the library. Export this provider, class or boundary from the library',
    )
  const call: Render = render ? ({ ref, ...props }) => render(props, ref) : (type as Render)
  if (!tags.has(type as object))
    tags.set(type as object, (props) => asTree(withOwnHooks(() => call(props))))
  return tags.get(type as object)!
}

function valueOf(value: unknown, isSlot: boolean): unknown {
  if (typeof value === 'function')
    return isSlot ? (...args: unknown[]) => asTree(value(...args)) : value
  return React.isValidElement(value) ||
    (Array.isArray(value) && value.flat(Infinity).some(React.isValidElement))
    ? asTree(value)
    : value
}

export function asTree(content: unknown): vdtree.Child {
  if (!React.isValidElement<Props>(content))
    return itemsOf(content)?.map(asTree) ?? (content as vdtree.Child)
  const { type, props, key } = content
  const face = facesByType.get(type)
  if (!face && typeof type !== 'string' && type !== React.Fragment)
    return vdtree.h(tagOf(type) as never, { ...props, key } as never)
  const converted = Object.entries(props).map(([name, value]) => [
    name,
    valueOf(value, face?.kinds[name] === 'slot'),
  ])
  const tag = face?.component ?? (type === React.Fragment ? vdtree.Fragment : type)
  return vdtree.h(tag as string, { ...Object.fromEntries(converted), key })
}

export const exampleTree = (example: unknown): vdtree.Child =>
  asTree(typeof example === 'function' ? React.createElement(example as React.FC) : example)
