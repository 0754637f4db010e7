import { cpSync, existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { folderOf } from './oldest/plugins.js'
import { workFolder } from './support/consumer.js'
import {
  checksumOf,
  filesIn,
  observe,
  playgroundLinks,
  RELEASED,
  setUp,
} from './support/release.js'
import { writeFiles } from './support/samples.js'
import { ROOT, run } from './support/site.js'

const readJson = (...path) => JSON.parse(readFileSync(join(...path)))

describe.each(Object.entries(readJson(RELEASED, 'checksums.json')))(
  'release %s',
  (commit, checksum) => {
    const [folder, work] = [join(RELEASED, commit), workFolder('released')]
    const record = readJson(folder, 'record.json')
    const stored = join(folder, '.vdtree-build.json')
    let app, built, now

    beforeAll(async () => {
      app = setUp(work, ROOT, join(folder, 'programs'))
      built = join(app, 'node_modules/my-ui')
      if (existsSync(stored)) {
        writeFiles(
          built,
          Object.fromEntries([...readJson(stored).files, 'mine.txt'].map((file) => [file, 'old'])),
        )
        cpSync(stored, join(built, '.vdtree-build.json'))
      }
      now = await observe(app, ROOT)
    })
    afterAll(() => rmSync(work, { recursive: true, force: true }))

    test('nobody has edited its record', () => expect(checksumOf(folder)).toBe(checksum))

    test('its exports and flags are all there', () => {
      const kept = new Set([...now.exports, ...now.flags])
      expect([...record.exports, ...record.flags].filter((name) => !kept.has(name))).toEqual([])
    })

    test('its programs compile, and print what they printed', () => {
      expect([now.typeErrors, now.printed]).toEqual([[], record.printed])
    })

    const withReact = Object.keys(record.printed).filter((program) =>
      readFileSync(join(folder, 'programs', program), 'utf8').includes("from 'react"),
    )
    test.each(withReact)('%s prints the same with React 18', async (program) => {
      for (const name of ['react', 'react-dom']) {
        const link = join(app, 'node_modules', name)
        if (!existsSync(link)) symlinkSync(folderOf(name), link)
      }
      const printed = await run(app, 'node', `${program}.js`)
      expect(printed.trim().split('\n')).toEqual(record.printed[program])
    })

    test.runIf(record.link)(
      'a link that its playground made opens with the same code',
      async () => {
        const { fromFragment } = await playgroundLinks(ROOT)
        expect(await fromFragment(record.link)).toBe(
          readFileSync(join(folder, 'programs/shared-in-playground.txt'), 'utf8'),
        )
      },
    )

    test.runIf(existsSync(stored))(
      "a folder that it built can be built over, and only the user's own file stays",
      () => {
        expect(
          filesIn(built).filter((file) => readFileSync(join(built, file), 'utf8') === 'old'),
        ).toEqual(['mine.txt'])
      },
    )
  },
)
