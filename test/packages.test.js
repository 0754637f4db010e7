import { readdirSync, readFileSync } from 'node:fs'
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

test('each peer range starts at the version that the suite runs on', () => {
  const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json')))
  const { devDependencies: tested } = manifestOf('test/oldest')
  const ranges = Object.assign(
    {},
    ...['react', 'svelte', 'vue'].map(
      (host) => manifestOf(`packages/target-${host}`).peerDependencies,
    ),
  )
  expect(
    Object.fromEntries(Object.keys(tested).map((name) => [name, /[\d.]+/.exec(ranges[name])[0]])),
  ).toEqual(tested)
})
