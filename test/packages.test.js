import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { publint } from 'publint'
import { expect, test } from 'vitest'
import { checkInstall } from './support/install.js'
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

test("an app installed from the tarballs runs the README's counters", async () => {
  expect(await checkInstall('tarballs')).toEqual([
    '<button>Server: 0</button>',
    'Vanilla: 1',
    'React: 1',
    'Svelte: 1',
  ])
})
