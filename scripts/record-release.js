// Records a commit as released: npm run release:record -- <commit>
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { workFolder } from '../test/support/consumer.js'
import { checksumOf, observe, playgroundLinks, RELEASED, setUp } from '../test/support/release.js'
import { writeFiles } from '../test/support/samples.js'
import { ROOT, run } from '../test/support/site.js'

const commit = (
  await run(ROOT, 'git', 'rev-parse', '--short=7', `${process.argv[2] ?? 'HEAD'}^{commit}`)
).trim()
const [folder, next, sums] = [commit, 'next', 'checksums.json'].map((name) => join(RELEASED, name))
if (existsSync(folder)) throw new Error(`${commit} has been recorded already.`)

const work = workFolder('release')
try {
  const [checkout, programs] = [join(work, 'checkout'), join(work, 'programs')]
  await run(work, 'git', 'clone', '--quiet', ROOT, checkout)
  await run(checkout, 'git', 'checkout', '--quiet', commit)
  await run(checkout, 'npm', 'ci', '--prefer-offline', '--no-audit')
  cpSync(join(checkout, 'test/types'), join(programs, 'types'), {
    recursive: true,
    filter: (path) => !/\.(svelte|json)$/.test(path),
  })
  if (existsSync(next)) cpSync(next, programs, { recursive: true })

  const app = setUp(work, checkout, programs)
  const { typeErrors, ...record } = await observe(app, checkout)
  if (typeErrors.length)
    throw new Error(`The programs do not compile with ${commit}:\n${typeErrors.join('\n')}`)
  const shared = join(programs, 'shared-in-playground.txt')
  if (existsSync(shared))
    record.link = await (await playgroundLinks(checkout)).toFragment(readFileSync(shared, 'utf8'))
  cpSync(programs, join(folder, 'programs'), { recursive: true })
  writeFiles(folder, { 'record.json': JSON.stringify(record) })
  const stored = join(app, 'node_modules/my-ui/.vdtree-build.json')
  if (existsSync(stored)) cpSync(stored, join(folder, '.vdtree-build.json'))
  await run(ROOT, 'npx', 'prettier', '--write', folder)
  const known = existsSync(sums) ? JSON.parse(readFileSync(sums)) : {}
  writeFiles(RELEASED, {
    'checksums.json': `${JSON.stringify({ ...known, [commit]: checksumOf(folder) }, null, 2)}\n`,
  })
  rmSync(next, { recursive: true, force: true })
  console.log(
    `Recorded ${commit}: ${record.exports.length} exports, ${Object.keys(record.printed).length} programs.`,
  )
} finally {
  rmSync(work, { recursive: true, force: true })
}
