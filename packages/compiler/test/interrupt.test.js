// A build that is ended, and a watch that waits for a file.
import { once } from 'node:events'
import { readdirSync, watch } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, NO_TYPES } from './project.js'

const BUILD = ['index.tsx', '--out', 'dist']
const hello = (text) => ({ ...NO_TYPES, 'index.tsx': `export const Hello = () => <p>${text}</p>` })
const PRINT =
  "import { Hello, toHtmlString } from './dist/ssr/index.js'; console.log(toHtmlString(Hello))"

/** Sends a signal as soon as the staging folder is there. */
async function interrupt(project, signal) {
  const { child } = project.start('build', ...BUILD)
  const watcher = watch(join(project.root, 'dist'), () => (watcher.close(), child.kill(signal)))
  return (await once(child, 'close'))[1]
}

const staging = (project) =>
  readdirSync(join(project.root, 'dist')).filter((name) => /^\.vdtree-(?!build)/.test(name))

test('Ctrl-C during the write leaves the new package whole, and the next build clears up after a kill', async () => {
  const project = createProject(hello('one'))
  await project.build(...BUILD, '--targets', 'ssr')
  project.write(hello('two'))
  expect(await interrupt(project, 'SIGKILL')).toBe('SIGKILL')
  expect(staging(project)).toHaveLength(1)

  expect(await interrupt(project, 'SIGINT')).toBe('SIGINT')
  expect([staging(project), project.node(PRINT)]).toEqual([[], '<p>two</p>'])
  await project.build('index.tsx', '--out', 'fresh')
  expect(project.read('dist')).toEqual(project.read('fresh'))
})

test('--watch sees a missing file being created', async () => {
  const project = createProject({
    'tsconfig.json':
      '{ "compilerOptions": { "types": ["vite/client"], "paths": { "@/*": ["./shared/*"] } } }',
    'index.tsx': `import { word } from '@/deep/word'
      import './styles/main.css'
      export const Hello = () => <p>{word}{Object.keys(import.meta.glob('./pages/*.ts'))}</p>`,
    'styles/other.txt': '',
  })
  const { child, printed } = project.start('build', ...BUILD, '--targets', 'ssr', '--watch')
  onTestFinished(() => child.kill())
  let count = 0
  async function create(files) {
    printed.stderr = ''
    project.write(files)
    await expect
      .poll(() => printed.stdout.split('Waiting').length - 1, { timeout: 30_000 })
      .toBe(++count)
    return printed.stderr
  }
  expect(await create({})).toContain('@/deep/word')
  expect(await create({ 'shared/deep/word.ts': "export const word = 'hi'" })).toContain('main.css')
  expect(await create({ 'styles/main.css': '@import "parts/base.css";' })).toContain('base.css')
  expect(
    await create({ 'styles/parts/base.css': 'p { background: url(../../art/dot.svg) }' }),
  ).toContain('dot.svg')
  expect(await create({ 'art/dot.svg': '<svg/>' })).toBe('')
  expect(await create({ 'pages/a.ts': 'export {}' })).toBe('')
  expect(project.node(PRINT)).toBe('<p>hi./pages/a.ts</p>')
})
