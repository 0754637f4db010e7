import {
  createContext,
  useContext,
  useEffect,
  useImperativeHandle,
  useMemo,
  useState,
} from 'vdtree'
import type { Child, Ref } from 'vdtree'
import './toast.css'

export interface Toasts {
  /** Shows a message for a few seconds. */
  show(message: string): void
}

const ToastContext = createContext<Toasts | null>(null)

function Toast({
  message,
  duration,
  onDone,
}: {
  message: string
  duration: number
  onDone(): void
}) {
  useEffect(() => {
    const timer = setTimeout(onDone, duration)
    return () => clearTimeout(timer)
  }, [])
  return <div class="ui-toast">{message}</div>
}

export interface ToasterProps {
  /** How long a message stays, in milliseconds. */
  duration?: number
  ref?: Ref<Toasts>
  children?: Child
}

/** Shows the messages of `useToast` and of its own `show`, and has them read out. */
export function Toaster({ duration = 6000, ref, children }: ToasterProps) {
  const [shown, setShown] = useState<{ id: number; message: string }[]>([])
  const toasts = useMemo((): Toasts => {
    let count = 0
    return { show: (message) => setShown((all) => [...all, { id: count++, message }]) }
  }, [])
  useImperativeHandle(ref, () => toasts, [])
  return (
    <ToastContext.Provider value={toasts}>
      {children}
      <div class="ui-toasts" role="status">
        {shown.map((toast) => (
          <Toast
            key={toast.id}
            message={toast.message}
            duration={duration}
            onDone={() => setShown((all) => all.filter((other) => other !== toast))}
          />
        ))}
      </div>
    </ToastContext.Provider>
  )
}

/** The nearest `Toaster`. */
export function useToast(): Toasts {
  const toasts = useContext(ToastContext)
  if (!toasts) throw new Error('useToast() belongs inside a Toaster.')
  return toasts
}
