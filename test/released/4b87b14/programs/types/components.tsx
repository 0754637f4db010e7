import {
  Component,
  createContext,
  createState,
  derive,
  ErrorBoundary,
  lazy,
  memo,
  raw,
  Suspense,
  useRef,
  withState,
  type Binding,
  type Child,
  type HtmlProps,
} from 'vdtree'
import { renderToDom } from 'vdtree-dom'
import { toHtmlString } from 'vdtree-ssr'

/** Compiles only if the value has exactly the type `T`. */
const is =
  <T,>() =>
  <V,>(_value: V & ([V] extends [T] ? ([T] extends [V] ? unknown : never) : never)) => {}

export const Greeter = ({ name }: { name: string }) => <p>{name}</p>
export const Card = ({ children, footer }: { children?: Child; footer?: Child }) => (
  <div>
    {children}
    {footer}
  </div>
)
export const Counter = withState(0, (count, { step = 1 }: { step?: number }) => {
  is<number>()(count.get())
  // @ts-expect-error the state is a number
  count.set('1')
  return <button onclick={() => count.update((n) => n + step)}>{count.get()}</button>
})
const Named = withState(
  (props: { name: string }) => ({ length: props.name.length }),
  (state) => state.get().length,
)
const Box = (_: object, children: readonly Child[]) => <div>{children}</div>
const Slow = async ({ id }: { id: number }) => <p>{await Promise.resolve(id)}</p>
const Stepper = ({ value }: { value: Binding<number> }) => value.get()
const Memo = memo(Greeter)
const Lazy = lazy(async () => ({ default: Greeter }))
const Theme = createContext<'light' | 'dark'>('light')
const Defaulted = ({ size }: { size: number }) => size
Defaulted.defaultProps = { size: 1 }

class Clock extends Component<{ zone: string }, { hour: number }> {
  override state = { hour: 0 }
  render() {
    // @ts-expect-error the hour is a number
    this.setState({ hour: 'noon' })
    return <time>{this.props.zone}</time>
  }
}

declare module 'vdtree' {
  interface CustomElements {
    'x-gauge': HtmlProps<HTMLElement> & { level: number }
  }
}

const form = createState({
  name: '',
  age: 0 as number | null,
  on: false,
  tags: ['a'],
  size: 's' as 's' | 'm',
})
is<string>()(derive([form, createState(1)], ({ name }, n) => name.repeat(n)).get())

export const right = (
  <>
    <label
      class={['a', { b: true }]}
      for="x"
      tabindex={0}
      aria-hidden
      data-n={1}
      style={{ marginTop: 1, 'z-index': 2, '--x': 1, color: 'red !important' }}
    />
    <label className="a" htmlFor="x" tabIndex={0} style="color: red" />
    <input
      ref={useRef<HTMLInputElement>(null)}
      oninput={(event) => is<string>()(event.currentTarget.value)}
      onKeyDown={(event) => is<string>()(event.key)}
    />
    <a
      onClickCapture={[(event) => is<string>()(event.currentTarget.href), { once: true }]}
      onmy-event={() => {}}
    />
    <svg viewBox="0 0 1 1">
      <circle
        r={1}
        stroke-width={1}
        strokeWidth={1}
        onclick={(event) => event.currentTarget.r.baseVal}
      />
    </svg>
    <input value={form.bind((f) => f.name)} />
    <input type="number" value={form.bind((f) => f.age)} />
    <input type="checkbox" checked={form.bind((f) => f.on)} />
    <input type="checkbox" value="a" checked={form.bind((f) => f.tags)} />
    <input type="radio" value="s" checked={form.bind((f) => f.size)} />
    <select value={form.bind((f) => f.size)} />
    <iframe srcdoc={raw('')} />
    <x-gauge level={1} />
    <any-thing onMyEvent={() => {}} data={{}} />
    {Counter}
    {document.createElement('p')}
    <Counter key={1} step={2} />
    <Named name="a" />
    <Box>
      text
      <b />
    </Box>
    <Defaulted />
    <Stepper value={createState(0).bind()} />
    <Clock zone="UTC" ref={(clock) => clock?.forceUpdate()} />
    <Theme.Provider value="dark">
      <Theme.Consumer>{(theme) => theme.toUpperCase()}</Theme.Consumer>
    </Theme.Provider>
    <ErrorBoundary fallback={(error, reset) => <a onclick={reset}>{String(error)}</a>}>
      <Suspense fallback="…">
        <Slow id={1} />
        <Lazy name="a" />
        <Memo name="a" />
      </Suspense>
    </ErrorBoundary>
  </>
)

renderToDom(Counter, document.getElementById('app')).newProps(({ step = 1 }) => ({
  step: step + 1,
}))
renderToDom(<Greeter name="a" />, document.body).newProps({ name: 'b' })
toHtmlString([Counter, 'text'])

export const wrong = [
  // @ts-expect-error no such element
  <dvi />,
  // @ts-expect-error no such attribute on this element
  <div href="#" />,
  // @ts-expect-error a handler is not a string
  <div onclick="go()" />,
  // @ts-expect-error a div has no value
  <div onclick={(event) => event.currentTarget.value} />,
  // @ts-expect-error no such style
  <div style={{ colour: 'red' }} />,
  // @ts-expect-error no such SVG attribute
  <circle radiusX={1} />,
  // @ts-expect-error an object is no child
  <div>{{ a: 1 }}</div>,
  // @ts-expect-error a ref for another element
  <input ref={useRef<HTMLDivElement>(null)} />,
  // @ts-expect-error only raw()
  <iframe srcdoc="<p>" />,
  // @ts-expect-error text cannot be bound to a boolean
  <input value={form.bind((f) => f.on)} />,
  // @ts-expect-error a text input gives a string
  <input type="text" value={form.bind((f) => f.age)} />,
  // @ts-expect-error a checkbox cannot be bound to a string
  <input type="checkbox" checked={form.bind((f) => f.name)} />,
  // @ts-expect-error a binding of another type
  <Stepper value={form.bind((f) => f.name)} />,
  // @ts-expect-error the name is missing
  <Greeter />,
  // @ts-expect-error it takes no children
  <Greeter name="a">text</Greeter>,
  // @ts-expect-error the step is a number
  <Counter step="2" />,
  // @ts-expect-error it needs props, so it cannot stand as a child
  <div>{Named}</div>,
  // @ts-expect-error the name is a string
  <Lazy name={1} />,
  // @ts-expect-error the zone is missing
  <Clock />,
  // @ts-expect-error no such theme
  <Theme.Provider value="blue" />,
  // @ts-expect-error the level is a number
  <x-gauge level="1" />,
]

export const newer = [
  <p
    onMyEvent={(event: CustomEvent<number>) => event.detail}
    onClick={(event) => is<number>()(event.offsetX)}
  />,
  <dialog oncommand={(event) => event.currentTarget.close()} />,
  <selectedcontent />,
  <input type="file" webkitdirectory />,
  <mo largeop={false} />,
  <a href="#a" transform="scale(2)" />,
  // @ts-expect-error A lower-case name must be that of a known event.
  <p onclik={() => {}} />,
  // @ts-expect-error A handler is a function.
  <p onMyEvent="alert()" />,
]
