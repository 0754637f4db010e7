/** @jsxImportSource vdtree */
import { createContext, ErrorBoundary, mergeProps, Suspense, useContext } from 'vdtree'
import { useLayoutEffect, useState, type Child, type TagProps } from 'vdtree'
import { countClick, toasts } from './state'

export { clicks, toast } from './state'

const classOf = (tone: string): string[] => ['card-of-the-kit', tone.toLowerCase()]

export function Card({
  tone = 'plain',
  children,
  ...rest
}: TagProps<'section', { tone?: string }>) {
  return <section {...mergeProps({ class: classOf(tone) }, rest)}>{children}</section>
}

const Item = ({ text }: { text: string }) => <li style={{ order: text.length }}>{text}</li>

export const List = ({ items }: { items: string[] }) => (
  <ul>
    {items.map((text) => (
      <Item key={text} text={text} />
    ))}
  </ul>
)

export const Heading = ({ as: Tag = 'h2', children }: { as?: 'h1' | 'h2'; children?: Child }) => (
  <Tag>{children}</Tag>
)

export const Picture = (props: TagProps<'img'>) => <img alt="" {...props} />

export const Clicker = () => <button onclick={countClick}>click</button>
export const Stamp = () => <time>{typeof localStorage}</time>
export const Rows = ({ row }: { row(index: number): Child }) => <p>{row(0)}</p>

export function Counter() {
  const [count, setCount] = useState(0)
  return <button onclick={() => setCount(count + 1)}>counter-of-the-kit {count}</button>
}

export const Toaster = () => <output>{toasts.get().join()}</output>

export const Theme = createContext('light')
export const Dark = ({ children }: { children?: Child }) => (
  <Theme.Provider value="dark">{children}</Theme.Provider>
)
export const Mode = () => <i>{useContext(Theme)}</i>

let mounts = 0
export const mountCount = (): number => mounts
export function Counted() {
  useLayoutEffect(() => void mounts++, [])
  return <hr />
}

const Late = async () => <b>late</b>
function Broken(): Child {
  throw new Error('broken')
}

export const Guarded = () => (
  <>
    <ErrorBoundary fallback={<s>caught</s>}>
      <Card>
        <Broken />
      </Card>
    </ErrorBoundary>
    <Suspense fallback="wait">
      <Late />
    </Suspense>
  </>
)

export const Code = ({ css }: { css: string }) => <style>{css}</style>
