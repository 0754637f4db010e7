import {
  createContext,
  useCollection,
  useCollectionItem,
  useContext,
  useImperativeHandle,
  useRef,
} from 'vdtree'
import type { Child, Collection, ComponentType, Ref, TagProps } from 'vdtree'

export * from './store'

type GroupProps = { max: number; children?: Child }

export const SlicingGroup = ({ max, children }: GroupProps) => (
  <div>{[children].flat().slice(0, max)}</div>
)

const Shared = createContext<{ all: Collection; max: number } | null>(null)

export const Group = ({ max, children }: GroupProps) => (
  <Shared.Provider value={{ all: useCollection(), max }}>{children}</Shared.Provider>
)

export function Avatar({ name }: { name: string }) {
  const group = useContext(Shared)
  const { ref, index } = useCollectionItem(group?.all)
  return <span ref={ref} role="img" aria-label={name} hidden={!!group && index >= group.max} />
}

/** Its slot has a second argument. */
export const Cells = ({ cell }: { cell(row: number, column: number): Child }) => <p>{cell(1, 2)}</p>

/** It shows another text in a browser than on a server. */
export const Lucky = () => <p>{Math.random()}</p>

export const Noisy = () => (console.warn('Careful'), (<p />))

export const Button = ({
  icon: Icon,
  children,
  ...rest
}: TagProps<'button', { icon?: ComponentType }>) => (
  <button class="own" {...rest}>
    {Icon && <Icon />}
    {children}
  </button>
)

export interface PanelProps {
  footer?: Child
  row?(item: { name: string }): Child
  onMove?(x: number, y: number): void
  ref?: Ref<{ read(): string }>
  children?: Child
}

export function Panel({ footer, row, onMove, ref, children }: PanelProps) {
  const own = useRef<HTMLElement>(null)
  useImperativeHandle(ref, () => ({ read: () => own.current!.localName }), [])
  return (
    <section ref={own}>
      {children}
      {row?.({ name: 'item' })}
      {footer && <footer>{footer}</footer>}
      <a href="#move" onclick={() => onMove?.(1, 2)} />
    </section>
  )
}
