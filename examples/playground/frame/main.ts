// Runs in the sandboxed frame, and is the only place where an example's code does.

import * as vdtree from 'vdtree'
import { renderToDom } from 'vdtree-dom'
import { toHtmlString } from 'vdtree-ssr'
import * as webgl from 'vdtree-webgl'
import { SideBySide } from 'vdtree-workbench'
import * as html from 'vdtree/html'
import * as jsx from 'vdtree/jsx-runtime'
import * as compiled from '../../../packages/compiler/runtime/compiled'
import css from '../../components/components.css?inline'
import * as data from '../../data'
import extras from '../../gallery/extras.css?inline'
import type { FromFrame, ToFrame } from '../messages'
import { describeUse } from './use'

const { ErrorBoundary, h, useLayoutEffect } = vdtree

const MODULES: Record<string, object> = {
  vdtree,
  'vdtree/html': html,
  'vdtree-webgl': webgl,
  './data': data,
}
const HIDDEN: Record<string, object> = {
  'vdtree/jsx-runtime': jsx,
  'virtual:vdtree-compiled': compiled,
}

function require(name: string): object {
  const module = [MODULES, HIDDEN].find((all) => Object.hasOwn(all, name))?.[name]
  if (!module)
    throw new Error(`Only ${Object.keys(MODULES).join(', ')} can be imported here, not ${name}.`)
  return module
}

const tell = (message: FromFrame): void => parent.postMessage(message, '*')

function report(error: unknown, latest: number): void {
  const [, id, line, column] =
    /example-(\d+)\.js:(\d+):(\d+)/.exec((error as Error | undefined)?.stack ?? '') ?? []
  // The script's first line is the function around it.
  const at = line ? { line: +line - 1, column: +column! - 1 } : undefined
  tell({
    kind: 'failed',
    id: id ? +id : latest,
    message: error instanceof Error ? error.message : `${error}`,
    at,
  })
}

function Failed({ error, then }: { error: unknown; then(error: unknown): void }): null {
  useLayoutEffect(() => then(error), [])
  return null
}

let shown = { id: 0, remove: (): void => {} }
let latest = 0

/** Mounts a new example out of sight, and puts it in the place of the last only if its first effects do not fail. */
async function show({ id, script }: ToFrame): Promise<void> {
  const exports: Record<string, unknown> = {}
  ;(0, eval)(`(function (require, exports) {\n${script}\n})\n//# sourceURL=example-${id}.js`)(
    require,
    exports,
  )
  const given =
    exports.default ?? Object.values(exports).find((value) => typeof value === 'function')
  if (given === undefined) throw new Error('Export a component, or a tree as the default.')
  const example = (typeof given === 'function' ? h(given as () => null) : given) as vdtree.Child
  const printed = toHtmlString(example)

  let hasFailed = false
  const then = (error: unknown): void => ((hasFailed = true), report(error, id))
  const tree = h(
    ErrorBoundary,
    { fallback: (error: unknown) => h(Failed, { error, then }) },
    example,
  )
  const stage = document.body.appendChild(document.createElement('main'))
  stage.className = 'trial'
  const root = renderToDom(h(SideBySide, { tree }), stage)
  const remove = (): void => (root.unmount(), stage.remove())
  await new Promise((resolve) => setTimeout(resolve, 50))
  if (hasFailed || id !== latest) return remove()
  shown.remove()
  shown = { id, remove }
  stage.className = ''
  tell({ kind: 'shown', id, html: printed, use: describeUse(example, exports) })
}

addEventListener('message', ({ source, data }: MessageEvent<ToFrame>) => {
  if (source !== parent) return
  latest = data.id
  show(data).catch((error) => report(error, data.id))
})
addEventListener(
  'error',
  (event) => (event.preventDefault(), report(event.error ?? event.message, shown.id)),
)
addEventListener(
  'unhandledrejection',
  (event) => (event.preventDefault(), report(event.reason, shown.id)),
)

const PAGE =
  'body { background: var(--wash) } body > main { padding: 12px; --pane-width: 260px } main.trial { position: absolute; inset: 0 0 auto; visibility: hidden }'
document.head.append(
  Object.assign(document.createElement('style'), { textContent: css + extras + PAGE }),
)
tell({ kind: 'ready' })
