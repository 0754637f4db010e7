// The parts of React that the packages do not use.
import {
  Activity,
  Component,
  createContext,
  lazy,
  Suspense,
  use,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
  type Ref,
  type ComponentProps,
  type ReactNode,
} from 'react'
import { createPortal, flushSync } from 'react-dom'

/** An element of React's, whose handlers hear what comes through portals. */
export const Box = (props: ComponentProps<'div'>) => <div {...props} />
export const Form = (props: ComponentProps<'form'>) => <form {...props} />
export const Away = ({ children }: { children?: ReactNode }) =>
  createPortal(children, document.body)

export class Boundary extends Component<{ onError(message: string): void; children?: ReactNode }> {
  override state = { hasFailed: false }
  static getDerivedStateFromError = () => ({ hasFailed: true })
  override componentDidCatch(error: Error) {
    this.props.onError(error.message)
  }
  override render() {
    if (!this.state.hasFailed) return this.props.children
    return <p role="alert">It failed.</p>
  }
}

export function Bomb() {
  const [isLit, light] = useState(false)
  if (isLit) throw new Error('on purpose')
  return <button onClick={() => light(true)}>Explode</button>
}

let release: (text: string) => void
const answer = new Promise<string>((resolve) => (release = resolve))
const Answer = lazy(async () => ({ default: () => <p>{use(answer)}</p> }))

export const Later = () => (
  <>
    <button onClick={() => release('Here')}>Load</button>
    <Suspense fallback={<p>Waiting</p>}>
      <Answer />
    </Suspense>
  </>
)

/** It goes on from what `flushSync` has put on the page, as a state machine does between two events. */
export function Eager({ onSeen, children }: { onSeen?(text: string): void; children?: ReactNode }) {
  const [count, setCount] = useState(0)
  const [latest, field] = [useRef(0), useRef<HTMLInputElement>(null)]
  useLayoutEffect(() => void (latest.current = count))
  function step(): void {
    flushSync(() => setCount(latest.current + 1))
    field.current?.focus()
    onSeen?.(`${latest.current} ${field.current?.name}`)
  }
  return (
    <>
      <button onClick={() => (step(), queueMicrotask(step), queueMicrotask(step))}>Step</button>
      <input key={count} ref={field} name={`n${count}`} onFocus={() => onSeen?.('focus')} />
      {count > 1 && children}
    </>
  )
}

export const Kept = ({
  isShown,
  label,
  children,
}: {
  isShown: boolean
  label?: string
  children?: ReactNode
}) => (
  <Activity mode={isShown ? 'visible' : 'hidden'}>
    {label}
    {children}
  </Activity>
)

export function Watcher({ onWatch }: { onWatch?(isWatching: boolean): void }) {
  const [report] = useState(() => onWatch)
  useEffect(() => (report?.(true), () => report?.(false)), [report])
  return <i>Watching</i>
}

export const Source = ({ dataSource }: { dataSource: string[] }) => <p>{dataSource?.join()}</p>

export const Tone = createContext('plain')
export const Toned = () => <p>{use(Tone)}</p>

/** A controlled field that refuses digits. */
export function Letters() {
  const [text, setText] = useState('')
  return (
    <input
      aria-label="Letters"
      value={text}
      onChange={(event) => setText(event.target.value.replace(/\d/g, '').toUpperCase())}
    />
  )
}

export function Tally({ ref }: { ref?: Ref<{ add(): void }> }) {
  const [count, setCount] = useState(0)
  useImperativeHandle(ref, () => ({ add: () => setCount((last) => last + 1) }), [])
  return <output>{count}</output>
}
