import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import picomatch from 'picomatch'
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

test('a git install has all that the tarballs have', () => {
  const filesOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'))).files
  const paths = readdirSync(join(ROOT, 'packages')).flatMap((folder) =>
    filesOf(`packages/${folder}`).map((name) => `packages/${folder}/${name}/file`),
  )
  expect(paths.filter((path) => !picomatch.isMatch(path, filesOf('.')))).toEqual([])
})

test('each peer range starts at the version that the suite runs on', () => {
  const manifestOf = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json')))
  const { devDependencies: tested } = manifestOf('test/oldest')
  const ranges = Object.assign(
    {},
    ...['react', 'svelte', 'vue', 'solid', 'angular'].map(
      (host) => manifestOf(`packages/target-${host}`).peerDependencies,
    ),
  )
  const hosts = Object.entries(ranges).filter(([name]) => !name.startsWith('vdtree'))
  expect(tested).toMatchObject(
    Object.fromEntries(hosts.map(([name, range]) => [name, /[\d.]+/.exec(range)[0]])),
  )
  // An open range would promise a major that nobody has run.
  expect(hosts.filter(([, range]) => !/^\^[\d.]+( \|\| \^[\d.]+)*$/.test(range))).toEqual([])
})
