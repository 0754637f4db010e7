/** @jsxImportSource solid-js */
import {
  createContext,
  createMemo,
  createSignal,
  For,
  onCleanup,
  Show,
  untrack,
  useContext,
} from 'solid-js'
import { SolidWrapper, toSolidComponent } from 'vdtree-solid'
import { Boundary, providerOf } from 'solid-version'

const Host = createContext(() => 'none')
const Provider = providerOf(Host)
const converted = new WeakMap()

function Counter(props) {
  const context = useContext(Host)
  const [count, setCount] = createSignal(0)
  return (
    <button id={props.id} onClick={() => setCount((count) => count + 1)}>
      {context()} {count()}
    </button>
  )
}

function Use(props) {
  const {
    component,
    footer,
    children,
    props: { ref },
  } = untrack(() => props.part)
  if (!converted.has(component)) converted.set(component, toSolidComponent(component))
  const Converted = converted.get(component)
  // Solid calls a ref once, and its users hear of the end with `onCleanup`.
  const given = () => ({
    ...props.part.props,
    ...(ref && { ref: (node) => (ref(node), onCleanup(() => ref(null))) }),
  })
  if (footer)
    return (
      <Converted {...given()} footer={<Parts parts={props.part.footer} />}>
        <Parts parts={props.part.children} />
      </Converted>
    )
  return children.length ? (
    <Converted {...given()}>
      <Parts parts={props.part.children} />
    </Converted>
  ) : (
    <Converted {...given()} />
  )
}

function Part(props) {
  const { kind, tag } = untrack(() => props.part)
  const inner = () => <Parts parts={props.part.children} />
  const onClick = (event) => props.part.onclick?.(event)
  if (kind === 'text') return <>{props.part.value}</>
  if (kind === 'context') return <Provider value={() => props.part.value}>{inner()}</Provider>
  if (kind === 'counter') return <Counter id={props.part.id} />
  if (kind === 'use') return <Use part={props.part} />
  if (tag === 'svg') return <svg>{inner()}</svg>
  return tag === 'button' ? (
    <button id={props.part.id} onClick={onClick}>
      {inner()}
    </button>
  ) : (
    <div id={props.part.id} onClick={onClick}>
      {inner()}
    </div>
  )
}

const keyOf = ({ key, kind, tag }, index) => `${key ?? index} ${kind} ${tag}`

function Parts(props) {
  const byKey = createMemo(
    () => new Map(props.parts.map((part, index) => [keyOf(part, index), part])),
  )
  return (
    <For each={[...byKey().keys()]}>
      {(key) => {
        const part = createMemo((last) => byKey().get(key) ?? last)
        return <Part part={part()} />
      }}
    </For>
  )
}

export function App(props) {
  return (
    <Boundary onError={props.onError}>
      <Show
        when={props.view.page}
        fallback={<SolidWrapper dom={props.view.tree} props={props.view.props} />}
      >
        <Parts parts={props.view.page ?? []} />
      </Show>
    </Boundary>
  )
}
