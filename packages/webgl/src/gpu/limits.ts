// The GPU's limits. Past them WebGL draws nothing and throws no error, so we check them ourselves.

import type { Command } from '../command'
import { Block } from '../context/block'
import { TextureData } from '../context/texture'
import { fail } from '../values'

type Limit = Extract<keyof WebGL2RenderingContext, `MAX_${string}`>

export function checkLimit(
  gl: WebGL2RenderingContext,
  limit: Limit,
  amount: number,
  what: string,
): void {
  const most = gl.getParameter(gl[limit]) as number
  if (amount > most) fail(`${what} is ${amount}, but this device allows ${most} (${limit})`)
}

/** Checks a draw call against the limits. The linker reports too many attributes or samplers by itself. */
export function checkLimits(gl: WebGL2RenderingContext, { name, pieces }: Command): void {
  const blocks = pieces.filter((entry): entry is [string, Block] => entry[1] instanceof Block)
  const textures = pieces.filter(([, piece]) => piece instanceof TextureData)
  checkLimit(
    gl,
    'MAX_COMBINED_TEXTURE_IMAGE_UNITS',
    textures.length,
    `the number of textures in ${name}`,
  )
  checkLimit(
    gl,
    'MAX_UNIFORM_BUFFER_BINDINGS',
    blocks.length,
    `the number of uniform blocks in ${name}`,
  )
  for (const [block, { data }] of blocks)
    checkLimit(
      gl,
      'MAX_UNIFORM_BLOCK_SIZE',
      data.byteLength,
      `the size in bytes of ${block} in ${name}`,
    )
}
