// A built package does what its modules do under Vite.
import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, NO_TYPES } from './project.js'

const BUILD = ['src/index.tsx', '--out', 'node_modules/my-ui', '--targets', 'ssr,react']
const HELLO = 'export const Hello = () => <p />\n'
const manifest = (fields) => JSON.stringify({ name: 'my-ui', version: '1.0.0', ...fields })

/** What an app prints once a bundler has left out all that it can. */
function bundled(project, script, bundler = 'vite', mode = 'production') {
  project.write({
    'app/package.json': '{ "name": "app", "type": "module" }',
    'app/main.js': script,
    'app/vite.config.js': `export default { define: { 'process.env.NODE_ENV': '"${mode}"' }, build: { lib: { entry: 'main.js', formats: ['es'], fileName: 'out' } } }`,
  })
  const commands = {
    vite: ['vite', 'build', 'app', '--logLevel', 'error'],
    esbuild: [
      'esbuild',
      'app/main.js',
      '--bundle',
      '--format=esm',
      '--minify',
      '--outfile=app/dist/out.js',
      '--log-level=error',
    ],
  }
  expect(project.run(...commands[bundler])).toBe('')
  return project.run('node', 'app/dist/out.js')
}

test('text that looks like code stays text, and code after odd syntax is linked', async () => {
  const project = createProject({
    ...NO_TYPES,
    'node_modules/odd/package.json': '{ "name": "odd", "type": "module", "main": "index.js" }',
    'node_modules/odd/index.js': 'export const odd = (s) => s.replace(/[\'"`/]/g, "") + `${`"`}`',
    'node_modules/odd/index.d.ts': 'export const odd: (s: string) => string',
    'src/index.tsx': `import { odd } from 'odd'
      export const plain = (s: string) => odd(s.replace(/\`/g, ''))
      export const sample = "import { h } from 'vdtree'"
      export const more = [\`export * from "vdtree"\`, 'import("vdtree")', '//# sourceMappingURL=x.map', 'import.meta.env.DEV'] as const
      export const later = async () => typeof (await import('vdtree')).withState
      export const Code = () => <code title={plain('\`a\`')}>import x from "vdtree"</code>`,
  })
  await project.build(...BUILD)
  const script = `import * as ui from 'my-ui/ssr'
    console.log(JSON.stringify([ui.sample, ...ui.more, await ui.later(), ui.toHtmlString(ui.Code)]))`
  expect(JSON.parse(project.node(script))).toEqual([
    "import { h } from 'vdtree'",
    'export * from "vdtree"',
    'import("vdtree")',
    '//# sourceMappingURL=x.map',
    'import.meta.env.DEV',
    'function',
    '<code title="a&quot;">import x from "vdtree"</code>',
  ])
  expect(project.read('node_modules/my-ui')['lib/index.d.ts']).toContain(
    `sample = "import { h } from 'vdtree'"`,
  )
})

describe('modules run in the order in which they were written to', () => {
  const FILES = {
    ...NO_TYPES,
    'src/index.tsx': "export * from './a'\nexport * from './b'",
    'src/shared.ts': "console.log('shared')\nexport {}",
    'src/a.tsx': "import './shared'\nconsole.log('a')\nexport const A = () => <a />",
    'src/b.tsx': "import './shared'\nconsole.log('b')\nexport const B = () => <b />",
  }

  test.each([
    [undefined, 'shared a b'],
    [true, 'shared a b'],
    [false, 'shared b'],
    [['./src/a.tsx'], 'shared a b'],
    [['shared.*', '*.css'], 'shared b'],
  ])('with "sideEffects": %j', async (sideEffects, kept) => {
    const project = createProject({ ...FILES, 'package.json': manifest({ sideEffects }) })
    await project.build(...BUILD)
    const words = (text) => text.replaceAll('\n', ' ')
    for (const entry of ['ssr', 'react'])
      expect(words(project.node(`import 'my-ui/${entry}'`))).toBe('shared a b')
    const script = "import { B } from 'my-ui/ssr'; globalThis.used = B"
    for (const bundler of ['vite', 'esbuild'])
      expect(words(bundled(project, script, bundler)), bundler).toBe(kept)
  })
})

test("Vite's idioms mean in a consumer's app what they meant to the author", async () => {
  const project = createProject({
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": ["vite/client"] } }',
    'vite.config.js': `export default { define: { __VERSION__: '"1.2"' }, resolve: { alias: { '@art': '/src/art' } } }`,
    '.env': 'VITE_NAME=acme\nSECRET=hidden',
    'src/art/logo.png': 'x'.repeat(5000),
    'src/art/note.txt': 'a note',
    'public/dot.svg': '<svg/>',
    'src/main.pcss': 'p { mask: url(/dot.svg); background: url(/theirs.png) }',
    'src/words/de.ts': "export default 'Hallo'",
    'src/words/fr.ts': "export default 'Salut'",
    'src/index.tsx': `${HELLO}import note from '@art/note.txt?raw'
      import '/src/main.pcss'
      declare const __VERSION__: string
      const { DEV } = import.meta.env
      import.meta.hot?.accept()
      export const modes = () => [import.meta.env.DEV, DEV, import.meta.env.PROD, import.meta.env.MODE, import.meta.env.SSR]
      export const facts = () => [import.meta.env.VITE_NAME, import.meta.env.SECRET, __VERSION__, note]
      export const logo = () => new URL('./art/logo.png', import.meta.url)
      export const art = (name: string) => new URL(\`./art/\${name}.png\`, import.meta.url)
      export const words = import.meta.glob('./words/*.ts', { eager: true, import: 'default' })
      export const lazy = import.meta.glob<{ default: string }>(['./words/*.ts', '!**/de.ts'])
      export const load = (name: string) => import(\`./words/\${name}.ts\`)`,
  })
  await project.build(...BUILD)
  const script = `import { readFileSync } from 'node:fs'
    import * as ui from 'my-ui/ssr'
    const sizes = [ui.logo(), ui.art('logo')].map((url) => readFileSync(url).length)
    console.log(JSON.stringify([ui.facts(), sizes, ui.words, Object.keys(ui.lazy), (await ui.load('fr')).default]))`
  expect(JSON.parse(project.node(script))).toEqual([
    ['acme', null, '1.2', 'a note'],
    [5000, 5000],
    { './words/de.ts': 'Hallo', './words/fr.ts': 'Salut' },
    ['./words/fr.ts'],
    'Salut',
  ])
  expect(project.read('node_modules/my-ui')['style.css']).toMatch(
    /mask: url\("?data:image\/svg[^]*url\(\/theirs.png\)/,
  )
  const modes = "import { modes } from 'my-ui'; console.log(`${modes()}`)"
  expect([
    bundled(project, modes, 'vite', 'development'),
    bundled(project, modes),
    project.node(
      `const log = console.log; const { modes } = await (delete globalThis.process, import('my-ui')); log(\`\${modes()}\`)`,
    ),
  ]).toEqual([
    'true,true,false,development,true',
    'false,false,true,production,true',
    'false,false,true,production,true',
  ])
  expect(Object.values(project.read('node_modules/my-ui/lib')).join()).not.toContain('hidden')
})

test('what a library cannot keep stops the build, with the line and what to write', async () => {
  const project = createProject({
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": ["vite/client"] } }',
    'src/work.ts': 'export {}',
    'src/theme.less': 'p {}',
  })
  for (const [line, message] of [
    ['export const base = import.meta.env.BASE_URL', /BASE_URL.*Take it as a prop/],
    ["new Worker(new URL('./work.ts', import.meta.url))", /a worker is not bundled. Put its code/],
    [
      "export { default as Work } from './work?worker'",
      /\?worker has no meaning here. Put its code/,
    ],
    ["import './theme.less'", /but not .less. Convert the file/],
    ["import 'virtual:icons'", /plugins do not run in this build. Write/],
    ["export const url = new URL('./lost.png', import.meta.url)", /there is no file .\/lost.png/],
    [
      "export { Switch } from '@radix-ui/react-switch'",
      /Switch is a React component.*--targets react/,
    ],
    ["export * as Toggle from '@radix-ui/react-switch'", /is a React component/],
    ["export { Transition } from 'vue'", /Transition is a Vue component/],
    ['export declare const version: string', /exports version in its types, but not in its code/],
  ]) {
    project.write({ 'src/index.tsx': HELLO + line })
    const { code, stderr } = await project.tryBuild(...BUILD)
    expect([code, stderr], line).toEqual([1, expect.stringMatching(message)])
    expect(stderr).toMatch(/^src\/index.tsx:2:/)
  }
})

test('a value that is exported only as a type is none in the package', async () => {
  const project = createProject({
    ...NO_TYPES,
    'src/store.tsx': 'export class Store {}\nexport const Inner = () => <i />',
    'src/parts.tsx': "export type * from './store'\nexport const Part = () => <b />",
    'src/index.tsx': `${HELLO}export type * from './store'
      export type { Store as Other } from './store'
      export * as Parts from './parts'`,
  })
  await project.build(...BUILD)
  const script = `import * as ui from 'my-ui/ssr'
    console.log(['Store', 'Inner', 'Other'].filter((name) => name in ui), Object.keys(ui.Parts))`
  expect(project.node(script)).toBe("[] [ 'Part' ]")
})

test('export * from CommonJS works for a dependency, and stops the build if that is bundled', async () => {
  const project = createProject({
    ...NO_TYPES,
    'node_modules/old/package.json': '{ "name": "old", "version": "1.0.0" }',
    'node_modules/old/index.js': 'exports.size = 3',
    'node_modules/old/index.d.ts': 'export const size: number',
    'package.json': manifest({ dependencies: { old: '1' } }),
    'src/index.tsx': `${HELLO}export * from 'old'`,
  })
  await project.build(...BUILD)
  expect(project.node("import { size } from 'my-ui/react'; console.log(size)")).toBe('3')
  project.write({ 'package.json': manifest({ devDependencies: { old: '1' } }) })
  const { code, stderr } = await project.tryBuild(...BUILD)
  expect([code, stderr]).toEqual([1, expect.stringContaining('name it: export { size } from')])
})

test('a module may have any name, also that of the copy for React', async () => {
  const names = ['tag', 'tag.react', '[id]', 'a b/ü%20']
  const project = createProject({
    ...NO_TYPES,
    ...Object.fromEntries(
      names.map((name, at) => [`src/${name}.tsx`, `export const C${at} = () => <i>${at}</i>`]),
    ),
    'src/index.tsx': names.map((name) => `export * from './${name}'`).join('\n'),
  })
  await project.build(...BUILD)
  const script = `import * as ui from 'my-ui/react'
    import { createElement } from 'react'
    import { renderToString } from 'react-dom/server'
    console.log(Object.values(ui).map((one) => renderToString(createElement(one))).join(''))`
  expect(project.node(script)).toBe(names.map((_, at) => `<i>${at}</i>`).join(''))
})

test('a component in plain JavaScript has the props that it reads', async () => {
  const project = createProject({
    'src/index.jsx': `export function Ha(props) { return <i onClick={props.onPick}>{props.label}</i> }
      export const Ho = (props) => { const { sideNote } = props; return <b>{sideNote}</b> }`,
    'page.html': '',
  })
  await project.build('src/index.jsx', '--out', 'node_modules/my-ui', '--targets', 'element')
  project.write({ 'main.js': "import 'my-ui/element'" })
  const script = `import { JSDOM } from 'jsdom'
    import { buildSync } from 'esbuild'
    const { window } = new JSDOM('<my-ui-ha label="one"></my-ui-ha><my-ui-ho side-note="two"></my-ui-ho>', { runScripts: 'outside-only' })
    window.eval(buildSync({ entryPoints: ['main.js'], bundle: true, write: false }).outputFiles[0].text)
    const [ha, ho] = window.document.body.children
    await new Promise(setTimeout)
    ha.addEventListener('pick', () => console.log('picked'))
    ha.shadowRoot.querySelector('i').click()
    console.log(ha.label, ha.shadowRoot.textContent, ho.shadowRoot.textContent)`
  expect(project.node(script)).toBe('picked\none one two')
})

test('source maps hold their sources and lead to the right line, and the package asks for Node 20', async () => {
  const project = createProject({
    ...NO_TYPES,
    'package.json': manifest({ engines: { node: '>=18' } }),
    'src/index.tsx': `${HELLO}export { fail } from './deep/fail'`,
    'src/deep/fail.tsx':
      'type Unused = 1\n\nexport const fail = () => {\n  throw new Error(`${import.meta.url}${[<p />].length}`)\n}',
  })
  await project.build(...BUILD)
  const built = project.read('node_modules/my-ui')
  const maps = Object.entries(built).filter(([path]) => path.endsWith('.map'))
  expect(maps.length).toBeGreaterThan(5)
  for (const [path, text] of maps) {
    const { sources, sourcesContent = [] } = JSON.parse(text)
    expect(sourcesContent, path).toHaveLength(sources.length)
    for (const source of sources)
      expect(posix.join(posix.dirname(path), source), path).not.toMatch(/^\.\.|tmp/)
  }
  for (const [path, text] of Object.entries(built)) {
    const [, map] = /^\/\/# sourceMappingURL=(.*)/m.exec(text) ?? []
    if (map)
      expect(existsSync(join(project.root, 'node_modules/my-ui', path, '..', map)), path).toBe(true)
  }
  const script = "import('my-ui').then((ui) => ui.fail())"
  expect(project.run('node', '--enable-source-maps', '-e', script)).toMatch(
    /at .*node_modules\/my-ui\/lib\/deep\/fail.tsx:4:9/,
  )
  expect(JSON.parse(built['package.json']).engines).toEqual({ node: '>=20' })
})

test('one JSX expression may have 5,000 elements, and one that is too deep is named', async () => {
  const big = (body) => `export const Big = ({ text }: { text: string }) => <div>${body}</div>`
  const project = createProject({
    ...NO_TYPES,
    'src/index.tsx': big('<p title={text}>{text}</p>'.repeat(5000)),
  })
  await project.build(...BUILD)
  const script =
    "import { Big, h, toHtmlString } from 'my-ui/ssr'; console.log(toHtmlString(h(Big, { text: 'a' })))"
  expect(project.node(script)).toBe(`<div>${'<p title="a">a</p>'.repeat(5000)}</div>`)
  project.write({ 'src/index.tsx': big('<b>'.repeat(5000) + '</b>'.repeat(5000)) })
  const { code, stderr } = await project.tryBuild(...BUILD)
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^src\/index.tsx: this is nested too deeply/),
  ])
})
