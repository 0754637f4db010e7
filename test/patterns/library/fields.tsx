import { useState, type Binding, type TagProps } from 'vdtree'

export const Input = (props: TagProps<'input'>) => <input {...props} />

/** Has an `onchange` of its own. */
export function Counted(props: TagProps<'input'>) {
  const [changes, setChanges] = useState(0)
  return <input onchange={() => setChanges(changes + 1)} data-changes={changes} {...props} />
}

export const Text = (props: TagProps<'input', { value: Binding<string> }>) => <input {...props} />

export const Maybe = ({ id, value }: { id: string; value?: Binding<string> }) => (
  <input id={id} value={value} />
)

interface CheckProps {
  id?: string
  name?: string
  value?: string
  checked: Binding<boolean>
}

export const Check = (props: CheckProps) => <input type="checkbox" {...props} />

export const Many = ({ value }: { value: Binding<string[]> }) => (
  <select multiple value={value}>
    <option>a</option>
    <option>b</option>
    <option>c</option>
  </select>
)

export const Stars = ({ value }: { value: Binding<number> }) => (
  <button type="button" onclick={() => value.update((n) => n + 1)}>
    {value.get()}
  </button>
)

/** Fails if its value and its options are ever of different renders. */
export const Chosen = ({ value, options }: { value: Binding<string>; options: string[] }) => (
  <output id="chosen">{options.find((option) => option === value.get())!.toUpperCase()}</output>
)

/** Takes a plain value and a callback, as is usual in React. */
export const Disclosure = ({
  open,
  onOpenChange,
}: {
  open: boolean
  onOpenChange?(open: boolean): void
}) => <button id="disclosure" aria-expanded={open} onclick={() => onOpenChange?.(!open)} />
