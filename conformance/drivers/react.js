import {
  Component,
  createContext,
  createElement,
  Fragment,
  StrictMode,
  useContext,
  useState,
  version,
} from 'react'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import * as interpreted from 'vdtree-react'
import * as built from '../../packages/target-react/dist/compiled.js'

/* global FOR_REACT -- whether the cases are compiled as a built library's modules are */
function compiled() {
  const { general, boundaries, catching, models, handlers, toRoot, useInstance } = built
  for (const install of [general, boundaries, catching, models, handlers]) install()
  const Show = ({ dom, props }) =>
    typeof dom === 'function' ? built.component(dom, { ...props }) : dom
  Show.displayName = ''
  return {
    ReactWrapper: toRoot(Show, useInstance),
    toReactComponent: (tag) => toRoot(tag, useInstance, built.controlled({}, built.standIn)),
  }
}

const { ReactWrapper, toReactComponent } = FOR_REACT ? compiled() : interpreted

const is18 = version.startsWith('18.')
const HostContext = createContext('none')
const converted = new WeakMap()

function HostCounter({ id }) {
  const [count, setCount] = useState(0)
  return createElement(
    'button',
    { id, onClick: () => setCount(count + 1) },
    `${useContext(HostContext)} ${count}`,
  )
}

class HostBoundary extends Component {
  state = {}
  static getDerivedStateFromError = () => ({ failed: true })
  componentDidCatch = (error) => this.props.onError(error)
  render = () => (this.state.failed ? null : this.props.children)
}

function pageElements(parts) {
  return parts.map((part, index) => {
    const key = part.key ?? index
    const children = part.children?.length ? [pageElements(part.children)] : []
    switch (part.kind) {
      case 'text':
        return part.value
      case 'context':
        return createElement(HostContext.Provider, { key, value: part.value }, ...children)
      case 'counter':
        return createElement(HostCounter, { key, id: part.id })
      case 'element':
        return createElement(part.tag, { key, id: part.id, onClick: part.onclick }, ...children)
      case 'use': {
        if (!converted.has(part.component))
          converted.set(part.component, toReactComponent(part.component))
        const footer = part.footer && {
          footer: createElement(Fragment, null, pageElements(part.footer)),
        }
        return createElement(
          converted.get(part.component),
          { ...part.props, ...footer, key },
          ...children,
        )
      }
    }
  })
}

function app({ tree, props, page }, Mode, onError) {
  const content = page ? pageElements(page) : createElement(ReactWrapper, { dom: tree, props })
  return createElement(Mode, null, createElement(HostBoundary, { onError }, content))
}

function driver(name, Mode, hydrates) {
  return {
    name: `react ${version.split('.')[0]}${name}`,
    cannot: [
      'to write the DOM itself',
      'to write its top-level text itself',
      hydrates && 'to print an async component with no Suspense',
    ],
    isCompiledForReact: FOR_REACT,
    printsBlind: hydrates,
    // React 18 reports every error that a boundary catches, and has no option against it.
    echoesCaughtErrors: is18,
    noise: is18 ? [/^The above error occurred/, /^Error: Uncaught /] : [],
    // Its StrictMode also throws a component's first render away, hooks and all.
    firstRenders: is18 && Mode === StrictMode ? 2 : 1,
    // React's server drops elements when it runs out of stack, so vdtree-react stops it at this depth.
    maxDepth: hydrates ? 150 : undefined,
    print: hydrates
      ? (view, identifierPrefix) => renderToString(app(view, Mode), { identifierPrefix })
      : undefined,
    mount(view, container, onError, identifierPrefix) {
      const options = {
        onCaughtError() {},
        // `renderToString` cannot wait, and leaves a suspended boundary to the browser with this note.
        onRecoverableError: (error) =>
          /does not support Suspense|did not finish this Suspense/.test(error.message) ||
          onError(error),
      }
      const root = hydrates
        ? hydrateRoot(container, app(view, Mode, onError), { ...options, identifierPrefix })
        : createRoot(container, options)
      const update = (next) => root.render(app(next, Mode, onError))
      if (!hydrates) update(view)
      return { update, unmount: () => root.unmount() }
    },
  }
}

export const react = driver('', Fragment, false)
export const reactStrict = driver(' strict', StrictMode, false)
export const reactHydrated = driver(' hydrated', Fragment, true)
