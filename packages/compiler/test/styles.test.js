import { cpSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { asWindows, createProject, NO_TYPES } from './project.js'

const BUILD = ['index.tsx', '--out', 'dist']
const LARGE = Buffer.from(Array.from({ length: 20_000 }, (_, index) => index % 251))
const DOT = '<svg xmlns="http://www.w3.org/2000/svg"/>'
const rules = (name, count) =>
  Array.from({ length: count }, (_, index) => `.${name}-${index} { order: ${index} }\n`).join('')

test('Sass, URLs and queries mean what they do in Vite', async () => {
  const files = {
    'index.tsx': `import './main.scss'
      import names from './card.module.scss'
      export { default as inline } from './plain.css?inline'
      export { default as raw } from './plain.css?raw'
      export { default as sheetUrl } from './plain.css?url'
      export { default as largeUrl } from './parts/my font.woff2?url'
      export { default as smallUrl } from './dot.svg?url'
      export { default as dot } from './dot.svg'
      export const Card = () => <p class={names.card} />`,
    'main.scss':
      "@use 'parts/fonts';\n// A comment\n.logo { &:hover { background: url(/logo.png), url(dot.svg), url(dot.svg#a) } &::after { content: '✓' } }",
    'parts/_fonts.scss': "@font-face { font-family: A; src: url('./my%20font.woff2?v=2') }",
    'card.module.scss': '$gap: 2px;\n.card { gap: $gap * 2 }',
    'plain.css': "@import './inner.css';\n.plain { top: 0 }",
    'inner.css': ".inner { background: url('parts/my font.woff2') }",
    '.postcssrc.json': '{ "plugins": {}\n}',
  }
  const project = createProject({
    ...NO_TYPES,
    ...Object.fromEntries(Object.entries(files).map(([name, text]) => [name, asWindows(text)])),
    'dot.svg': DOT,
    'parts/my font.woff2': LARGE,
  })
  await project.build(...BUILD, '--targets', 'ssr')
  const css = project.read('dist')['style.css']
  const [font] = /assets\/my_font-\w+\.woff2/.exec(css)
  expect(readFileSync(join(project.root, 'dist', font))).toEqual(LARGE)
  expect(css.replace(/\s+/g, ' ')).toMatch(
    /\.logo:hover { background: url\(\/logo.png\), url\('data:image\/svg.*url\("\.\/assets\/dot-\w+\.svg#a"\).*"✓".*\.card_module_card { gap: 4px/,
  )
  expect(css).not.toContain('.plain')

  const got = JSON.parse(
    project.node("console.log(JSON.stringify({ ...await import('./dist/index.js') }))"),
  )
  expect(got.inline).toBe(
    `.inner{background:url(data:font/woff2;base64,${LARGE.toString('base64')})}.plain{top:0}\n`,
  )
  expect(got.raw).toBe(files['plain.css'])
  expect(readFileSync(new URL(got.largeUrl))).toEqual(LARGE)
  expect(readFileSync(new URL(got.sheetUrl), 'utf8')).toContain(`url("./${font.slice(7)}")`)
  expect([got.smallUrl, got.dot]).toEqual(Array(2).fill(`data:image/svg+xml,${DOT}`))
  expect(Object.values(project.read('dist')).filter((text) => text.includes(project.root))).toEqual(
    [],
  )
})

test('a fault in a sheet is told at its place, with nothing ahead of it, and the last output stays', async () => {
  const project = createProject({
    ...NO_TYPES,
    'index.tsx': 'export const A = () => <p />',
    'big.png': LARGE,
  })
  await project.build(...BUILD, '--targets', 'ssr')
  const before = project.read('dist')
  const importing = (path) => ({ 'index.tsx': `export const A = () => <p />\nimport '${path}'` })
  for (const [files, stderr] of [
    [
      { ...importing('./a.scss'), 'a.scss': "@use 'b';", '_b.scss': '\np { top: $none }' },
      '_b.scss:2:10: Undefined variable.',
    ],
    [
      { ...importing('./a.css?inline'), 'a.css': 'p { background: url(none.png) }' },
      'a.css:1:17: Could not resolve "none.png"',
    ],
    [
      importing('./a.css?inlnie'),
      'index.tsx:2:8: ?inlnie has no meaning here. There are ?inline, ?no-inline, ?raw, ?url.',
    ],
    [
      { ...importing('./a.css'), '.postcssrc.json': '{ plugins }' },
      expect.stringContaining('.postcssrc.json'),
    ],
  ]) {
    project.write(files)
    const result = await project.tryBuild(...BUILD)
    expect({ ...result, stderr: result.stderr.trim() }).toEqual({ code: 1, stdout: '', stderr })
  }
  expect(project.read('dist')).toEqual(before)

  project.write({
    'index.tsx': "import big from './big.png'\nexport const A = () => <img src={big} />",
  })
  expect((await project.tryBuild(...BUILD, '--targets', 'ssr')).stderr).toMatch(
    /^index.tsx:1:17: warning: big.png becomes a data URL of 27 kB/,
  )

  rmSync(join(project.root, '../node_modules'))
  mkdirSync(join(project.root, 'node_modules'))
  cpSync(join(import.meta.dirname, '../../core'), join(project.root, 'node_modules/vdtree'), {
    recursive: true,
  })
  project.write(importing('./a.scss'))
  expect((await project.tryBuild(...BUILD)).stderr).toBe(
    'a.scss: this is Sass, which is not installed. Run "npm install --save-dev sass".\n',
  )
})

test('a component has only the CSS that it needs, and a server page has large CSS once', async () => {
  const project = createProject({
    ...NO_TYPES,
    'index.tsx':
      "import './base.css'\nexport * from './Button'\nexport * from './Dialog'\nexport * from './Tag'",
    'base.css': '@font-face { font-family: A; src: url(a.woff2) }\n.base { top: 0 }',
    'a.woff2': LARGE,
    'Button.tsx': "import './button.css'\nexport const Button = () => <button />",
    'button.css': rules('button', 400),
    'Dialog.tsx':
      "import { Button } from './Button'\nimport './dialog.css'\nexport const Dialog = () => <Button />",
    'dialog.css': '.dialog { top: 0 }',
    'Tag.tsx': "import './tag.css'\nexport const Tag = () => <b />",
    'tag.css': '.tag { top: 0 }',
  })
  await project.build(...BUILD, '--targets', 'element')
  const namesIn = (text) => text.match(/\.(base|button-0|dialog|tag)(?= ?\{)/g)?.join(' ')
  const files = project.read('dist')
  expect(
    ['style', 'css/base', 'css/Button', 'css/Dialog', 'css/Tag'].map((name) =>
      namesIn(files[`${name}.css`]),
    ),
  ).toEqual(['.base .button-0 .dialog .tag', '.base', '.button-0', '.button-0 .dialog', '.tag'])
  expect(files['css/base.css']).toContain('url("../assets/a-')
  expect(
    namesIn(project.run('esbuild', 'dist/element/components/Tag.js', '--bundle', '--format=esm')),
  ).toBe('.base .tag')

  const print = (options) =>
    project.node(`import { h, toElementHtml } from './dist/element/server.js'
      console.log(toElementHtml([Array(20).fill(h('my-ui-button')), h('my-ui-dialog')], ${options}))`)
  const [plain, linked] = [print("{ nonce: 'n' }"), print("{ urls: { 'my-ui': '/ui/' } }")]
  expect([
    plain.split('.button-0{').length - 1,
    plain.length < 16_000,
    plain.includes('file:'),
  ]).toEqual([1, true, false])
  expect(plain.match(/<(script|style)(?![^>]*nonce="n")/g)).toBe(null)
  expect(linked.match(/href="\/ui\/element\/styles\/button.css"/g)).toHaveLength(21)
  expect(linked.match(/page-fonts.css|<script|\.button-0/g)).toEqual(['page-fonts.css'])
})
