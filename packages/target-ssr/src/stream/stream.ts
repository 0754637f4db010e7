import type { Tree } from 'vdtree'
import { rootChild } from 'vdtree/target'
import type { Host } from '../instance'
import { IN_HTML } from '../place'
import { hostFor, startRoot, type HtmlOptions } from '../string'
import { CHUNK, Render } from './render'
import { Sender, WAIT } from './send'
import { walk } from './walk'

export interface AsyncOptions extends HtmlOptions {
  /** Stops the render, which then fails with the signal's reason. */
  signal?: AbortSignal
}

export interface StreamOptions extends AsyncOptions {
  /** The nonce for the scripts that put each `Suspense` boundary in its place. */
  nonce?: string
}

interface Chunks {
  /** The next piece of HTML, or `undefined` at the end. */
  read(): Promise<string | undefined>
  stop(reason: unknown): void
}

function chunksOf(
  child: unknown,
  host: Host,
  isStream: boolean,
  options: StreamOptions,
  onAbort?: (reason: unknown) => void,
): Chunks {
  const { signal, nonce } = options
  const render = new Render(isStream, host.id)
  const root = startRoot(child, host)
  const shell = render.open(undefined, undefined, (segment) =>
    walk(root.output, root, IN_HTML, { render, segment, isWhole: false }),
  )
  const page = new Sender(render, nonce).page(shell)

  function abort(): void {
    stop(signal!.reason)
    onAbort?.(signal!.reason)
  }
  function stop(reason: unknown): void {
    render.fail(reason)
    signal?.removeEventListener('abort', abort)
  }
  if (signal?.aborted) render.fail(signal.reason)
  else signal?.addEventListener('abort', abort)

  async function collect(): Promise<string | undefined> {
    let chunk = ''
    for (;;) {
      if (render.failure) throw render.failure.error
      const { done, value } = page.next()
      if (render.failure) continue
      if (done) return chunk || undefined
      const isWaiting = value === WAIT
      if (value !== WAIT) chunk += value
      if (chunk && (isWaiting || chunk.length >= CHUNK)) return chunk
      if (isWaiting) await render.progress()
    }
  }

  async function read(): Promise<string | undefined> {
    let chunk: string | undefined
    try {
      return (chunk = await collect())
    } finally {
      // The end, or an error. A signal may well outlive the render.
      if (chunk === undefined) signal?.removeEventListener('abort', abort)
    }
  }

  return { read, stop }
}

export async function printAsync(
  child: unknown,
  host: Host,
  options: AsyncOptions = {},
): Promise<string> {
  const chunks = chunksOf(child, host, false, options)
  let html = ''
  for (let chunk; (chunk = await chunks.read()) !== undefined;) html += chunk
  return html
}

/** The HTML of a tree, once all its async components have finished. Siblings run in parallel. */
export async function toHtmlStringAsync(tree: Tree, options: AsyncOptions = {}): Promise<string> {
  return printAsync(rootChild(tree), hostFor(options), options)
}

/**
 * The HTML of a tree as a stream of UTF-8. The shell goes out first, with the fallback of each
 * `Suspense`, and each boundary follows when it is ready. It renders as fast as it is read.
 *
 * @example
 * return new Response(toHtmlStream(<Page />, { signal: request.signal }), { headers })
 */
export function toHtmlStream(tree: Tree, options: StreamOptions = {}): ReadableStream<Uint8Array> {
  const encoder = new TextEncoder()
  let chunks: Chunks
  return new ReadableStream<Uint8Array>({
    start(controller) {
      chunks = chunksOf(rootChild(tree), hostFor(options), true, options, (reason) =>
        controller.error(reason),
      )
    },
    async pull(controller) {
      const chunk = await chunks.read()
      if (chunk === undefined) controller.close()
      else controller.enqueue(encoder.encode(chunk))
    },
    cancel: (reason) => chunks.stop(reason),
  })
}
