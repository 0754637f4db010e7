import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { expect, test } from 'vitest'
import { ROOT } from './support/site.js'

test.each(readdirSync(join(ROOT, 'packages')))(
  'publint has nothing to say about %s',
  async (folder) => {
    const { messages } = await publint({
      pkgDir: join(ROOT, 'packages', folder),
      strict: true,
      pack: 'npm',
    })
    expect(messages).toEqual([])
  },
)
