// Takes each source through the compiler and the frame.

import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { createState } from 'vdtree'
import script from 'virtual:playground-frame'
import { consumerLines } from './consumer'
import type { Compiled, FromFrame, Position, Problem, Program, ToFrame } from './messages'

/** The last source that has worked. */
export const result = createState({ compiled: '', html: '', lines: [] as [string, string][] })
export const problem = createState<Problem | null>(null)

/** With no `allow-same-origin`, code from a link can reach neither this page nor its storage. The policy keeps it from loading anything. */
export const frame = Object.assign(document.createElement('iframe'), {
  title: 'The component in each host',
  sandbox: 'allow-scripts allow-forms',
  srcdoc: `<!doctype html><html lang="en"><title>Hosts</title>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; form-action 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob:">
<body><script>(0, eval)(${JSON.stringify(script).replaceAll('<', '\\u003c')})</script>`,
})

const compiler = new Worker(new URL('compiler.ts', import.meta.url), { type: 'module' })
/** The programs that the frame may still speak of: the one that it shows, and the latest. */
const programs = new Map<number, Program & { source: string }>()
let latest = 0
let compiling: string | undefined
let waiting: string | undefined

export function run(source: string): void {
  if (compiling === undefined) compiler.postMessage((compiling = source))
  else waiting = source
}

function send(): void {
  const program = programs.get(latest)
  if (program)
    frame.contentWindow?.postMessage({ id: latest, script: program.script } satisfies ToFrame, '*')
}

compiler.onerror = () => problem.set({ message: 'The compiler has failed to load.' })
compiler.onmessage = ({ data }: MessageEvent<Compiled>) => {
  const [source, next] = [compiling!, waiting]
  compiling = waiting = undefined
  if (next !== undefined) return run(next)
  latest++
  if ('problem' in data) return problem.set(data.problem)
  programs.set(latest, { ...data, source })
  send()
}

function inSource(
  { maps, source }: Program & { source: string },
  message: string,
  at: Position | undefined,
): Position | undefined {
  for (const map of maps) {
    const found = at && at.line > 0 ? originalPositionFor(new TraceMap(map), at) : undefined
    at = found?.line ? found : undefined
  }
  if (at) return at
  // An error of vdtree's own has none of the source in its stack, but names the component.
  const name = [...message.matchAll(/<([A-Z]\w*)>/g)].at(-1)?.[1]
  const line = name
    ? source
        .split('\n')
        .findIndex((text) => new RegExp(`(function|const|class) ${name}\\b`).test(text)) + 1
    : 0
  return line ? { line, column: 0 } : undefined
}

// The frame's word is only ever shown as text.
addEventListener('message', ({ source, data }: MessageEvent<FromFrame>) => {
  if (source !== frame.contentWindow) return
  if (data.kind === 'ready') return send()
  const program = programs.get(data.id)
  if (!program) return
  if (data.kind === 'failed') {
    const message = `${data.message}`
    // The lines of an older source are not those of the editor.
    return problem.set({
      message,
      at: data.id === latest ? inSource(program, message, data.at) : undefined,
    })
  }
  for (const id of programs.keys()) if (id < data.id) programs.delete(id)
  result.set({ compiled: program.compiled, html: `${data.html}`, lines: consumerLines(data.use) })
  if (data.id === latest) problem.set(null)
})
