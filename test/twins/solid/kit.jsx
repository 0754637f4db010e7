/** @jsxImportSource solid-js */
import { createContext, createSignal, For, onMount, Show, splitProps, useContext } from 'solid-js'

export const Card = (props) => (
  <article>
    <h2>{props.heading}</h2>
    {props.children}
    <footer>{props.footer}</footer>
  </article>
)

export function Button(props) {
  const [own, rest] = splitProps(props, ['tone', 'class'])
  return <button type="button" class={`button ${own.tone} ${own.class ?? ''}`} {...rest} />
}

export function Field(props) {
  function onInput({ currentTarget }) {
    props.onValueChange(currentTarget.value)
    currentTarget.value = props.value
  }
  return (
    <label>
      {props.label}
      <input value={props.value} attr:value={props.value} onInput={onInput} />
    </label>
  )
}

export const List = (props) => (
  <ul>
    <For each={props.items}>{(item) => <li>{props.row(item)}</li>}</For>
  </ul>
)

const Chosen = createContext([() => 'a', () => {}])

export function Tabs(props) {
  const chosen = createSignal('a')
  return <Chosen.Provider value={chosen}>{props.children}</Chosen.Provider>
}

export function Tab(props) {
  const [chosen, choose] = useContext(Chosen)
  return (
    <button type="button" aria-pressed={chosen() === props.name} onClick={() => choose(props.name)}>
      {props.name}
    </button>
  )
}

export function Panel(props) {
  const [chosen] = useContext(Chosen)
  return (
    <Show when={chosen() === props.name}>
      <section>{props.children}</section>
    </Show>
  )
}

export function Dialog(props) {
  const [isOpen, setOpen] = createSignal(false)
  props.ref?.({ open: () => setOpen(true) })
  const focus = (box) => onMount(() => box.querySelector('input')?.focus())
  return (
    <Show when={isOpen()}>
      <aside ref={focus}>
        {props.children}
        <button type="button" onClick={() => (setOpen(false), props.onClose?.())}>
          Close
        </button>
      </aside>
    </Show>
  )
}
