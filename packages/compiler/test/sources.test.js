import { transformSync } from '@babel/core'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import vdtree from 'vdtree-compiler/vite'
import { expect, test } from 'vitest'
import { createProject } from './project.js'

const SOURCE = `import { useState } from 'vdtree'\r
export function Note() {\r
  const [text] = useState('')\r
  return <p title="a\r\nb">{[text]}</p>\r
}\r
`
const isMemoised = (code) =>
  /compiler-runtime/.test(
    transformSync(code, {
      filename: 'note.jsx',
      plugins: ['babel-plugin-react-compiler'],
      parserOpts: { plugins: ['jsx'] },
    }).code,
  )

test("the build and the plugin drop a file's Windows line ends, and keep React Compiler out", async () => {
  expect(isMemoised(SOURCE)).toBe(true)
  const project = createProject({
    'index.tsx': SOURCE,
    'tsconfig.json': '{ "compilerOptions": { "types": [] } }',
  })
  await project.tryBuild('index.tsx', '--out', 'dist', '--targets', 'ssr')
  const script =
    "import { h, Note, toHtmlString } from './dist/ssr/index.js'; console.log(toHtmlString(h(Note)))"
  const html = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: project.root,
    encoding: 'utf8',
  })
  expect(html).toBe('<p title="a\nb"></p>\n')

  const plugin = vdtree({ include: '*.tsx' }).find(({ name }) => name === 'vdtree:jsx')
  plugin.configResolved({ root: project.root })
  const { code } = plugin.transform(SOURCE, join(project.root, 'index.tsx'))
  const [, built] = Object.entries(project.read('dist/lib')).find(
    ([path, text]) => path.endsWith('.js') && text.includes('function Note'),
  )
  // At the top of a module, the directive would make Vite warn in each app.
  expect(built).not.toMatch(/^'use no memo'/)
  expect([code.includes('"a\\nb"'), isMemoised(code), isMemoised(built)]).toEqual([
    true,
    false,
    false,
  ])
})
