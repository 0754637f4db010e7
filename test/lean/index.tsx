// Nothing here needs the general path, so a page that uses these has none.
import type { Binding, Child } from 'vdtree'

export function Badge(props: { tone: string; onpick?(event: Event): void; children?: Child }) {
  return (
    <b class={['badge', props.tone]} title="own" style={{ top: 1 }} onclick={props.onpick}>
      {props.children}
    </b>
  )
}

export const Wrapped = () => <Badge tone="inner" />

export function Stepper({ value }: { value: Binding<number> }) {
  return <button onclick={() => value.update((n) => n + 1)}>{value.get()}</button>
}

export function Tag({ class: own }: { class?: string }) {
  return <i class={own} />
}
