import { AsChild, Portal, useId, useState, type Child } from 'vdtree'

export function Counter({
  name,
  sideNote,
  children,
}: {
  name: string
  sideNote?: Child
  children?: Child
}) {
  const [count, setCount] = useState(0)
  return (
    <p id={useId()}>
      <button onclick={() => setCount(count + 1)}>
        {name} {count}
      </button>
      {children}
      {count > 0 && sideNote}
    </p>
  )
}

export const Late = async ({ text }: { text: string }) => <i>{await text}</i>

export function Tip({ children }: { children?: Child }) {
  const [isOpen, setOpen] = useState(false)
  return [
    <AsChild aria-expanded={isOpen} onclick={() => setOpen(!isOpen)}>
      {children}
    </AsChild>,
    isOpen && (
      <Portal>
        <aside>tip</aside>
      </Portal>
    ),
  ]
}
