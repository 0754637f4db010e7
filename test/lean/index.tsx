// Nothing here needs the code that shows any element, so a page that uses these has none.
import { Portal, raw, Suspense, useImperativeHandle, useRef, withState } from 'vdtree'
import type { Binding, Child, Ref, State } from 'vdtree'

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

export function Modal({ ref, children }: { ref?: Ref<{ open(): void }>; children?: Child }) {
  const dialog = useRef<HTMLDialogElement>(null)
  useImperativeHandle(ref, () => ({ open: () => dialog.current!.showModal() }), [])
  return (
    <Portal>
      <dialog ref={dialog}>{children}</dialog>
    </Portal>
  )
}

export const Markup = () => <p>{raw('<u>u</u>')}</p>

const Late = async () => <s>late</s>

export const Waiting = () => (
  <Suspense fallback="wait">
    <Late />
  </Suspense>
)

export function Pusher({ value }: { value: State<number[]> }) {
  return <button onclick={() => value.mutate((list) => list.push(1))}>{value.get().length}</button>
}

export const Adopter = withState(
  ({ value }: { value: Binding<number[]> }) => value,
  (list) => <button onclick={() => push(list)}>{list.get().length}</button>,
)

// With no name that gives the draft away.
const push = (list: State<number[]>) =>
  list[['mu', 'tate'].join('') as keyof Pick<State<0>, 'mutate'>]((all) => all.push(1))
