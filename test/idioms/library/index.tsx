/** @jsxImportSource vdtree */
import {
  createContext,
  mergeProps,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'vdtree'
import type { Binding, Child, ComponentType, TagProps } from 'vdtree'

const Name = createContext('nobody')

export const useName = () => useContext(Name)
export const Named = () => <b>{useName()}</b>

/** Its children are its top-level nodes. */
export const Naming = ({ name, children }: { name: string; children?: Child }) => (
  <Name.Provider value={name}>{children}</Name.Provider>
)

export const Repeat = ({ count }: { count: number }) =>
  Array.from({ length: count }, (_, index) => <i>{index}</i>)

export const Card = ({
  name,
  footer,
  children,
}: {
  name: string
  footer?: Child
  children?: Child
}) => (
  <Name.Provider value={name}>
    <article>
      {children ?? 'empty'}
      {footer && <footer>{footer}</footer>}
    </article>
  </Name.Provider>
)

export const Row = ({ isChosen, ...rest }: TagProps<'tr', { isChosen?: boolean }>) => (
  <tr {...mergeProps({ class: ['row', { chosen: isChosen }] }, rest)} />
)

export const Dot = ({ size }: { size: number }) => <circle r={size} />

export const Input = (props: TagProps<'input'>) => (
  <input {...mergeProps({ class: 'input' }, props)} />
)

export const Rating = ({ value, disabled }: { value: Binding<number>; disabled?: boolean }) => (
  <button type="button" disabled={disabled} onclick={() => value.update((n) => n + 1)}>
    {value.get()}
  </button>
)

export const Picker = ({ onChange }: { onChange?(isOn: boolean): void }) => (
  <input type="checkbox" onchange={(event) => onChange?.(event.currentTarget.checked)} />
)

export function Counted({ children }: { children(state: { count: number; add(): void }): Child }) {
  const [count, setCount] = useState(0)
  return <p>{children({ count, add: () => setCount(count + 1) })}</p>
}

export const List = ({ items }: { items: { name: string }[] }) => (
  <ul>
    {items.map(({ name }) => (
      <li key={name}>{name}</li>
    ))}
  </ul>
)

export const Link = ({
  as: As,
  children,
}: {
  as: ComponentType<{ to: string; class: string; children?: Child }>
  children?: Child
}) => (
  <As to="/home" class="link">
    {children}
  </As>
)

function Shown() {
  const dialog = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => dialog.current!.showModal(), [])
  return (
    <dialog ref={dialog}>
      <input autofocus />
    </dialog>
  )
}

/** Its top-level nodes change, by a prop or by its own state. */
export function Modal({ isOpen }: { isOpen?: boolean }) {
  const [isAsked, ask] = useState(false)
  return [(isOpen || isAsked) && <Shown />, <button onclick={() => ask(true)}>Open</button>]
}

export function Clock() {
  const [ticks, setTicks] = useState(0)
  useEffect(() => {
    const timer = setInterval(() => setTicks((ticks) => ticks + 1), 10)
    return () => clearInterval(timer)
  }, [])
  return <time>{ticks > 2 ? 'running' : ''}</time>
}
