import { JSDOM } from 'jsdom'
import {
  Component,
  createContext,
  createState,
  derive,
  ErrorBoundary,
  lazy,
  memo,
  Portal,
  raw,
  Slot,
  slotsOf,
  Suspense,
  useContext,
  useEffect,
  useReducer,
  withState,
  type Child,
} from 'vdtree'
import { html } from 'vdtree/html'
import { flushSync, hydrate, renderToDom } from 'vdtree-dom'
import { toHtmlStream, toHtmlString, toHtmlStringAsync } from 'vdtree-ssr'

const list = createState({ items: [{ id: 1, name: 'a' }] })
const count = derive([list], ({ items }) => items.length)
const Unit = createContext('px')
const Total = memo(() => (
  <output>
    {count.get()}
    {useContext(Unit)}
  </output>
))

class Frame extends Component<{ children?: Child }> {
  render() {
    const slots = slotsOf<'end'>(this.props.children)
    return (
      <section style={{ top: 1 }}>
        {slots.default}
        <footer>{slots.end}</footer>
      </section>
    )
  }
}

const App = withState(list, (state) => {
  const [clicks, click] = useReducer((sum: number, step: number) => sum + step, 0)
  useEffect(() => () => console.log('cleanup'), [])
  return (
    <Frame>
      {state.get().items.map((item) => (
        <input
          key={item.id}
          value={state.bind((s) => s.items.find(({ id }) => id === item.id)!.name)}
        />
      ))}
      <Slot name="end">
        <Unit.Provider value=" items">
          <Total />
        </Unit.Provider>
      </Slot>
      <button class={{ used: clicks }} onClick={() => click(2)}>
        {clicks}
      </button>
      <Portal>{raw('<hr>')}</Portal>
    </Frame>
  )
})

const { body } = new JSDOM(`<main>${toHtmlString(App)}</main>`).window.document
console.log(body.innerHTML)
const root = hydrate(App, body.firstElementChild)
body.querySelector('button')!.click()
flushSync(() => list.mutate(({ items }) => items.push({ id: 2, name: 'b' })))
console.log(body.innerHTML)
root.unmount()
flushSync()

const Name = ({ name }: { name: string }) => html`<b>${name}</b>`
renderToDom(<Name name="Ada" />, body, { position: 'replace' }).newProps({ name: '<Bo>' })
console.log(body.innerHTML)

const Late = lazy(async () => Name)
const Broken = (): Child => {
  throw new Error('broken')
}
const page = [
  <Suspense fallback="…">
    <Late name="late" />
  </Suspense>,
  <ErrorBoundary fallback={String}>
    <Broken />
  </ErrorBoundary>,
]
console.log(await toHtmlStringAsync(page), await new Response(toHtmlStream(page)).text())
