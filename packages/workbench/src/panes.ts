import { consumers, hosts } from 'virtual:vdtree-hosts'
import {
  createState,
  ErrorBoundary,
  h,
  raw,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type Child,
} from 'vdtree'
import { toHtmlString } from 'vdtree-ssr'
import { Page } from './consumer/page'
import type { Example, Host } from './host'
import { addStyles, PANES } from './styles'

/** Keeps the ids of the panes apart. */
let count = 0

/** Counts hot updates. */
const edits = createState(0)
import.meta.hot?.on('vite:afterUpdate', () => edits.update((count) => count + 1))

/** Shown until the next edit, which may have mended it. */
function Failure({ error, retry }: { error: unknown; retry(): void }): Child {
  const [first] = useState(edits.get())
  const isEdited = edits.get() !== first
  useEffect(() => console.error(error), [error])
  useEffect(() => void (isEdited && retry()), [isEdited])
  return h('pre', { class: 'vdtree-error', role: 'alert' }, `${error}`)
}

function guarded(tree: Child): Child {
  return h(ErrorBoundary, { fallback: (error, retry) => h(Failure, { error, retry }) }, tree)
}

function Pane({ name, children }: { name: string; children?: Child }): Child {
  return h('div', { class: 'vdtree-pane', 'data-host': name }, h('h3', null, name), children)
}

/** Shows a tree through the built library, if there is one, and no component of the host's own is to be shown. */
function show(host: Host, example: Example, target: HTMLElement): () => void {
  const { consumer } = consumers?.find((one) => one.consumer.name === host.name) ?? {}
  if (!consumer || Reflect.get(example, host.name.toLowerCase())) return host.show(example, target)
  const page = new Page(example.tree, `page${count++}`, (error) => console.error(error))
  const stage = target.appendChild(document.createElement('div'))
  const mounting = consumer.mount(page, stage)
  return () => void mounting.then((remove) => (remove(), page.close(), stage.remove()))
}

function Live({ host, tree, react, svelte, vue }: Example & { host: Host }): Child {
  const stage = useRef<HTMLDivElement>(null)
  useEffect(
    () => show(host, { tree: guarded(tree), react, svelte, vue }, stage.current!),
    [host, tree, react, svelte, vue],
  )
  return h('div', { ref: stage })
}

function Printed({ tree }: Example): Child {
  edits.get()
  const [idPrefix] = useState(() => `printed${count++}`)
  const html = toHtmlString(tree, { idPrefix })
  return [
    h('div', null, raw(html)),
    h(
      'details',
      { class: 'vdtree-printed' },
      h('summary', null, `Static, ${html.length} characters`),
      h('code', null, html),
    ),
  ]
}

/**
 * Shows a tree in each installed host, and as a server prints it unless `printed` is false.
 *
 * @example
 * renderToDom(<SideBySide tree={<Counter />} />, document.body)
 */
export function SideBySide({ printed = true, ...example }: Example & { printed?: boolean }): Child {
  useLayoutEffect(() => addStyles(PANES), [])
  return h(
    'div',
    { class: 'vdtree-panes' },
    hosts.map((host) => h(Pane, { name: host.name }, h(Live, { host, ...example }))),
    printed && h(Pane, { name: 'Server HTML' }, guarded(h(Printed, example))),
  )
}
