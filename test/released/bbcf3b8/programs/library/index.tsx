import { withState, type Binding, type Child, type HtmlProps } from 'vdtree'

export const space = 8

export interface FieldProps {
  value: Binding<string>
  maxLength?: number
  hint?: Child
  onClear?(): void
  children?: Child
}

export const Field = ({ value, maxLength, hint, onClear, children }: FieldProps) => (
  <label>
    {children}
    <input value={value} maxlength={maxLength} />
    {hint}
    <button onclick={() => (value.set(''), onClear?.())} />
  </label>
)

export const Counter = withState(0, (count, { step = 1 }: { step?: number }) => (
  <button onclick={() => count.update((n) => n + step)}>{count.get()}</button>
))

export const Box = (props: HtmlProps<HTMLDivElement>) => <div {...props} />
