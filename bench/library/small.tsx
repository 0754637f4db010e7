import { withState, type Binding, type Child, type TagProps } from 'vdtree'

export function Pill({ tone = 'plain', children }: { tone?: string; children?: Child }) {
  return <span class={['pill', `pill-${tone}`]}>{children}</span>
}

export const Counter = withState(0, (count) => (
  <button onclick={() => count.update((n) => n + 1)}>{count.get()}</button>
))

export const Button = (props: TagProps<'button'>) => <button class="button" {...props} />

// In the same file, so that the others must do without what it needs.
export function Field({ label, value }: { label: string; value: Binding<string> }) {
  return (
    <label style={{ display: 'flex' }}>
      {label} <input value={value} />
    </label>
  )
}
