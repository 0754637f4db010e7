/** @jsxImportSource solid-js */
import { children, createSignal, For } from 'solid-js'
import { render } from 'solid-js/web'
import { createStore, onMount } from 'solid-version'
import { Card, Counted, Dot, Input, Link, List, Modal, Named, Rating, Row, useName } from 'ui/solid'

const Who = () => <i>{useName()()}</i>

const PAGES = {
  slots() {
    const [isOn, setOn] = createSignal(false)
    const [name, setName] = createSignal('Ada')
    return (
      <>
        <button onClick={() => setOn(!isOn())}>Toggle</button>
        <button onClick={() => setName('Grace')}>Rename</button>
        <Card name={name()} footer={isOn() && <Named />}>
          {isOn() && <Who />}
        </Card>
      </>
    )
  },
  parts() {
    const [chosen, choose] = createSignal(1)
    return (
      <>
        <table>
          <tbody>
            <For each={[1, 2]}>
              {(id) => (
                <Row class="mine" isChosen={chosen() === id} onClick={[choose, id]}>
                  <td>{id}</td>
                </Row>
              )}
            </For>
          </tbody>
        </table>
        <svg>
          <Dot size={chosen()} />
        </svg>
      </>
    )
  },
  binding() {
    const [value, setValue] = createSignal(0)
    return <Rating value={value()} onValueChange={(next) => setValue(Math.min(next, 1))} />
  },
  ref() {
    let input
    onMount(() => input.focus())
    return <Input ref={input} />
  },
  functionChildren: () => (
    <Counted>{(state) => <button onClick={state.add}>{state.count}</button>}</Counted>
  ),
  component() {
    const Anchor = (props) => (
      <a href={props.to} class={props.class}>
        {props.children}
      </a>
    )
    return <Link as={Anchor}>Home</Link>
  },
  modal() {
    const [isOpen, setOpen] = createSignal(false)
    return (
      <p>
        a<Modal isOpen={isOpen()} />
        <button onClick={() => setOpen(true)}>Show</button>
      </p>
    )
  },
  store() {
    const [items, rename] = createStore([{ name: 'a' }])
    const list = children(() => <List items={items} />)
    const tags = () =>
      list
        .toArray()
        .map(({ localName }) => localName)
        .join('')
    return (
      <div title={tags()} onClick={rename}>
        {list()}
      </div>
    )
  },
}

globalThis.show = (name) => void render(PAGES[name], document.querySelector('main'))
