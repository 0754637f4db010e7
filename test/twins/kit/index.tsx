/** @jsxImportSource vdtree */
// Each folder beside this one has the same components, written by hand for one host.
import { createContext, mergeProps, useContext, useImperativeHandle } from 'vdtree'
import { useLayoutEffect, useRef, useState } from 'vdtree'
import type { Binding, Child, Ref, TagProps } from 'vdtree'

export const Card = (props: { heading: string; footer?: Child; children?: Child }) => (
  <article>
    <h2>{props.heading}</h2>
    {props.children}
    {props.footer && <footer>{props.footer}</footer>}
  </article>
)

export const Button = ({ tone, ...rest }: TagProps<'button', { tone: string }>) => (
  <button {...mergeProps({ type: 'button', class: ['button', tone] }, rest)} />
)

export const Field = ({ value, label }: { value: Binding<string>; label: string }) => (
  <label>
    {label}
    <input value={value} />
  </label>
)

export const List = ({ items, row }: { items: string[]; row(item: string): Child }) => (
  <ul>
    {items.map((item) => (
      <li key={item}>{row(item)}</li>
    ))}
  </ul>
)

const Chosen = createContext<[string, (name: string) => void]>(['a', () => {}])

export const Tabs = ({ children }: { children?: Child }) => (
  <Chosen.Provider value={useState('a')}>{children}</Chosen.Provider>
)

export function Tab({ name }: { name: string }) {
  const [chosen, choose] = useContext(Chosen)
  return (
    <button type="button" aria-pressed={chosen === name} onclick={() => choose(name)}>
      {name}
    </button>
  )
}

export function Panel({ name, children }: { name: string; children?: Child }) {
  return useContext(Chosen)[0] === name && <section>{children}</section>
}

interface DialogProps {
  ref?: Ref<{ open(): void }>
  onClose?(): void
  children?: Child
}

export function Dialog({ ref, onClose, children }: DialogProps) {
  const [isOpen, setOpen] = useState(false)
  const box = useRef<HTMLElement>(null)
  useImperativeHandle(ref, () => ({ open: () => setOpen(true) }), [])
  useLayoutEffect(() => box.current?.querySelector('input')?.focus(), [isOpen])
  return (
    isOpen && (
      <aside ref={box}>
        {children}
        <button type="button" onclick={() => (setOpen(false), onClose?.())}>
          Close
        </button>
      </aside>
    )
  )
}
