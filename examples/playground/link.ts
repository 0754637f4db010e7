// The source is in the URL's fragment, which no server sees.

import { USES } from './uses'

const files = import.meta.glob<string>(['../components/*.tsx', '../webgl/Waves.tsx'], {
  query: '?raw',
  import: 'default',
  eager: true,
})

/** A link can hold far more than it seems to. */
const MAX_BYTES = 1_000_000

export function exampleSource(name: string): string {
  const path = Object.keys(files).find((path) => path.endsWith(`/${name}.tsx`))
  if (!path || !Object.hasOwn(USES, name)) throw new Error(`There is no example called "${name}".`)
  return `${files[path]!.replace(/^\/\*\* @jsxImportSource.*\n/, '')}\n${USES[name]}\n`
}

export async function toFragment(source: string): Promise<string> {
  const packed = new Blob([source]).stream().pipeThrough(new CompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer())
  const text = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return `#code=${text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`
}

export async function fromFragment(fragment: string): Promise<string> {
  const fields = new URLSearchParams(fragment.slice(1))
  const code = fields.get('code')
  if (code === null) return exampleSource(fields.get('example') ?? 'Counter')
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform: (chunk, next) =>
      (size += chunk.length) > MAX_BYTES ? next.error() : next.enqueue(chunk),
  })
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (char) =>
      char.charCodeAt(0),
    )
    return await new Response(
      new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate')).pipeThrough(limit),
    ).text()
  } catch {
    throw new Error(
      size > MAX_BYTES
        ? 'The code in this link is over 1 MB.'
        : 'The code in this link is damaged or cut short.',
    )
  }
}
