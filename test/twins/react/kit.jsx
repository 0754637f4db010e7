/** @jsxImportSource react */
import {
  createContext,
  forwardRef,
  useContext,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from 'react'

export const Card = ({ heading, footer, children }) => (
  <article>
    <h2>{heading}</h2>
    {children}
    {footer && <footer>{footer}</footer>}
  </article>
)

export const Button = forwardRef(({ tone, className = '', ...rest }, ref) => (
  <button type="button" className={`button ${tone} ${className}`} {...rest} ref={ref} />
))

export const Field = ({ value, onValueChange, label }) => (
  <label>
    {label}
    <input value={value} onChange={(event) => onValueChange(event.target.value)} />
  </label>
)

export const List = ({ items, row }) => (
  <ul>
    {items.map((item) => (
      <li key={item}>{row(item)}</li>
    ))}
  </ul>
)

const Chosen = createContext(['a', () => {}])

export const Tabs = ({ children }) => (
  <Chosen.Provider value={useState('a')}>{children}</Chosen.Provider>
)

export function Tab({ name }) {
  const [chosen, choose] = useContext(Chosen)
  return (
    <button type="button" aria-pressed={chosen === name} onClick={() => choose(name)}>
      {name}
    </button>
  )
}

export const Panel = ({ name, children }) =>
  useContext(Chosen)[0] === name && <section>{children}</section>

export const Dialog = forwardRef(({ onClose, children }, ref) => {
  const [isOpen, setOpen] = useState(false)
  const box = useRef()
  useImperativeHandle(ref, () => ({ open: () => setOpen(true) }), [])
  useLayoutEffect(() => box.current?.querySelector('input')?.focus(), [isOpen])
  return (
    isOpen && (
      <aside ref={box}>
        {children}
        <button type="button" onClick={() => (setOpen(false), onClose?.())}>
          Close
        </button>
      </aside>
    )
  )
})
