/** @jsxImportSource solid-js */
import { children, createSignal, For, Show } from 'solid-js'
import { render } from 'solid-js/web'
import { createAsync, createStore, onMount, startTransition, Suspense } from 'solid-version'
import { Card, Counted, Dot, Input, Link, List, Modal, Named, Rating, Row, useName } from 'ui/solid'
import './solid-twins.jsx'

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
  waiting() {
    const [id, setId] = createSignal(1)
    const waiting = []
    const load = (id) => new Promise((resolve) => waiting.push(() => resolve(`user${id}`)))
    const name = createAsync(id, load)
    function Route(props) {
      const own = createAsync(() => props.id, load)
      return <List items={[{ name: own() }]} />
    }
    return (
      <>
        <button onClick={() => startTransition(() => setId(2))}>Next</button>
        <button onClick={() => waiting.splice(0).forEach((resolve) => resolve())}>Answer</button>
        <section>
          <Suspense fallback="Loading,">
            <Card name={name()}>
              <Who />,
            </Card>
          </Suspense>
          <Suspense fallback="Loading,">
            <Card name="">{name()},</Card>
          </Suspense>
          <Suspense fallback="Loading">
            <List items={[{ name: `page${id()},` }]} />
            <Card name="">
              <Show when={id()} keyed>
                {(id) => <Route id={id} />}
              </Show>
            </Card>
          </Suspense>
        </section>
      </>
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
