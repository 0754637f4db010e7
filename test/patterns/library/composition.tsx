import {
  AsChild,
  Component,
  createContext,
  h,
  useContext,
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
} from 'vdtree'
import type { Child, ComponentType, Ref, TagProps } from 'vdtree'

const Head = () => <b>head</b>

export const Grouped = { Head, more: { Foot: () => <b>foot</b> }, gap: 4 }

export function Card({ children }: { children?: Child }) {
  return <article>{children}</article>
}
Card.Title = () => <b>title</b>

export const WithIcon = ({
  icon: Icon,
}: {
  icon: (props: { class: string; size: number }) => Child
}) => <Icon class="icon" size={2} />

interface Entry {
  icon: ComponentType<{ class: string; size: number }>
  note?(size: number): Child
}

export const Entries = ({ entries }: { entries: Entry[] }) =>
  entries.map((entry) => [<entry.icon class="icon" size={3} />, entry.note?.(3)])

export function Link({
  as = 'a',
  children,
  ...rest
}: TagProps<'a', { as?: string | ComponentType<object> }>) {
  const [seen, setSeen] = useState('')
  const ref = useRef<HTMLElement>(null)
  const onclick = (event: Event): void => (event.preventDefault(), setSeen(ref.current!.localName))
  return h(
    as as string,
    { class: 'own', tabindex: 2, 'data-seen': seen, ref, onclick, ...rest },
    children,
  )
}

export function Trigger({ children }: { children?: Child }) {
  const [isOpen, setOpen] = useState(false)
  const ref = useRef<HTMLElement>(null)
  return (
    <>
      <AsChild
        ref={ref}
        class={['lent', { open: isOpen }]}
        style={{ top: 1 }}
        title="lent"
        aria-expanded={isOpen}
        onclick={() => setOpen(!isOpen)}
      >
        {children}
      </AsChild>
      <output>{isOpen && ref.current!.id}</output>
    </>
  )
}

interface Labelled {
  name: string
}

export interface PickProps<T> {
  items?: T[]
  /** Shows one item. */
  row?(item: T): Child
  onPick?(item: T): void
}

export const Pick = <T extends Labelled>({ items = [], row, onPick }: PickProps<T>) =>
  items.map((item, index) => (
    <button key={index} onclick={() => onPick?.(item)}>
      {row ? row(item) : item.name}
    </button>
  ))

const ThemeContext = createContext('none')

export const ThemeProvider = ({ theme, children }: { theme: string; children?: Child }) => (
  <ThemeContext.Provider value={theme}>{children}</ThemeContext.Provider>
)

export const useTheme = (): string => useContext(ThemeContext)

export function useCounter(step: number) {
  const [count, setCount] = useState(0)
  useEffect(() => setCount(10), [])
  return { count, add: () => setCount(count + step) }
}

/** No hook, whatever its name. */
export const useDouble = (n: number): number => n * 2

export interface PanelHandle {
  open(text: string): void
  focus(): void
}

export function Panel({ ref }: { ref?: Ref<PanelHandle> }) {
  const [text, setText] = useState('closed')
  const input = useRef<HTMLInputElement>(null)
  useImperativeHandle(ref, () => ({ open: setText, focus: () => input.current!.focus() }), [])
  return <input id="panel" ref={input} placeholder={text} />
}

export class Tally extends Component<object, { count: number }> {
  override state = { count: 0 }
  add(): void {
    this.setState(({ count }) => ({ count: count + 1 }))
  }
  render() {
    return <output id="tally">{this.state.count}</output>
  }
}
