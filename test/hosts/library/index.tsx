/** @jsxImportSource vdtree */
import { AsChild, createContext, useContext, useEffect, useImperativeHandle } from 'vdtree'
import { useLayoutEffect, useMemo, useRef, useState, withState } from 'vdtree'
import type { Binding, Child, JSX, Ref, TagProps } from 'vdtree'

export const Box = ({ children }: { children?: Child }) => <div>{children ?? 'none'}</div>
export const Either = ({ isFirst, a, b }: { isFirst: boolean; a?: Child; b?: Child }) => (
  <div>{isFirst ? a : b}</div>
)
export const Word = () => 'word'
export const Note = ({ hint }: { hint?: Child }) => <p>{hint}</p>
export const Button = (props: TagProps<'button'>) => <button {...props} />
export const Icon = (props: JSX.IntrinsicElements['svg']) => <svg stroke-width={2} {...props} />
export const Stack = ({ gap }: { gap: number }) => <div style={{ display: 'flex', gap }}>stack</div>
export const Strip = (props: TagProps<'div'>) => <div style="display: grid" {...props} />
export const Check = ({ state }: { state?: boolean | 'mixed' }) => <i>{JSON.stringify(state)}</i>

const Count = createContext((_change: (count: number) => number) => {})

export function Group({ children }: { children?: Child }) {
  const [count, setCount] = useState(0)
  return (
    <Count.Provider value={setCount}>
      <output>{count}</output>
      {children}
    </Count.Provider>
  )
}

export function Item() {
  const set = useContext(Count)
  useLayoutEffect(() => (set((n) => n + 1), () => set((n) => n - 1)), [])
  return <i />
}

interface ListProps {
  items: { id: string }[]
  row(item: { id: string }): Child
  onPick?(id: string): void
}

export const List = ({ items, row, onPick }: ListProps) => (
  <ul>
    {items.map((item) => (
      <li key={item.id} onclick={() => onPick?.(item.id)}>
        {row(item) ?? 'blank'}
      </li>
    ))}
  </ul>
)

export function Sorted({ items }: { items: string[] }) {
  const [runs, setRuns] = useState(0)
  useEffect(() => setRuns((runs) => runs + 1), [items])
  return <p>{`${useMemo(() => [...items].sort(), [items]).join('')} ${runs}`}</p>
}

export function Editor({ value }: { value: Binding<string> }) {
  const input = useRef<HTMLInputElement>(null)
  const text = value.get()
  useEffect(() => void (input.current!.value !== text && (input.current!.value = text)), [text])
  return <input ref={input} oninput={(event) => value.set(event.currentTarget.value)} />
}

export const Trigger = ({ children }: { children?: Child }) => (
  <AsChild onfocus={() => {}} onclick={() => (document.title += 'lent ')}>
    {children}
  </AsChild>
)

export function Dialog({
  ref,
  label,
}: {
  ref?: Ref<{ open(): void; isOpen: boolean }>
  label: string
}) {
  const [isOpen, setOpen] = useState(false)
  useImperativeHandle(ref, () => ({ open: () => setOpen(true), isOpen }), [isOpen])
  return isOpen && <aside onclick={() => setOpen(false)}>{label.toUpperCase()}</aside>
}

const Step = createContext<string | null>(null)

export const Steps = ({ isShown, children }: { isShown: boolean; children?: Child }) =>
  isShown && <Step.Provider value="step">{children}</Step.Provider>

export function Hint({ ref }: { ref?: Ref<{ open(): void }> }) {
  const [step, [isOpen, setOpen]] = [useContext(Step), useState(false)]
  if (!step) throw new Error('Hint belongs in Steps')
  useImperativeHandle(ref, () => ({ open: () => setOpen(true) }), [])
  return isOpen && <aside>{step}</aside>
}

export const Tags = ({ value }: { value: Binding<string[]> }) => <i>{value.get().length}</i>
export const Range = ({ value }: { value: Binding<{ from: number }> }) => <i>{value.get().from}</i>
export const Choice = ({ value }: { value: Binding<string | string[]> }) => (
  <i>{JSON.stringify(value.get())}</i>
)

export const Radio = (props: TagProps<'input'>) => <input {...props} type="radio" />

/** The two views have one text, as they may have once they are minified. */
const mail = (View: (props: { text: string }) => Child) =>
  withState('mail', (s) => <View text={s.get()} />)
const basket = (View: (props: { text: string }) => Child) =>
  withState('basket', (s) => <View text={s.get()} />)
const [Mail, Basket] = [mail(({ text }) => `Inbox: ${text}`), basket(({ text }) => `Cart: ${text}`)]

export function Pages() {
  const [isCart, setCart] = useState(false)
  return <button onclick={() => setCart(true)}>{isCart ? <Basket /> : <Mail />}</button>
}

export const Shelf = ({ row }: { row(): Child; children?: Child }) => <Group>{row()}</Group>

const Root = ({ label, children }: { label?: string; children?: Child }) => (
  <div title={label}>{children}</div>
)
const make = (tag: 'hr') => () => <div>{tag && <hr />}</div>

export const Fold = { Root }
export const Made = make('hr')
