import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { workFolder } from './support/consumer.js'
import { checksumOf, filesIn, observe, RELEASED, setUp } from './support/release.js'
import { writeFiles } from './support/samples.js'
import { ROOT } from './support/site.js'

const readJson = (...path) => JSON.parse(readFileSync(join(...path)))

describe.each(Object.entries(readJson(RELEASED, 'checksums.json')))(
  'release %s',
  (commit, checksum) => {
    const [folder, work] = [join(RELEASED, commit), workFolder('released')]
    const record = readJson(folder, 'record.json')
    const stored = join(folder, '.vdtree-build.json')
    let built, now

    beforeAll(async () => {
      const app = setUp(work, ROOT, join(folder, 'programs'))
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
