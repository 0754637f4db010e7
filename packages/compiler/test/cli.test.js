import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, onTestFinished, test } from 'vitest'
import { asWindows, createProject, NO_TYPES } from './project.js'

const BUILD = ['build', 'src/index.tsx', '--out', 'dist']
const hello = (word) => ({
  'src/index.tsx': `export const Hello = () => <p>${word}</p>\n`,
  ...NO_TYPES,
})

const AWKWARD = {
  'package.json':
    '{ "name": "@acme/ui", "version": "2.0.0", "private": true, "scripts": { "x": "y" },\n"dependencies": { "parse5": "^8.0.0", "vdtree": "file:x", "vdtree-packages": "git+x" } }',
  'README.md': '# Acme\n',
  'tsconfig.json':
    '// A comment\n{ "extends": "./config/base.json", /* another */ "include": ["my src"], }',
  'config/base.json':
    '{ "compilerOptions": { "strict": true, "jsx": "preserve", "noEmit": true, "resolveJsonModule": true, "paths": { "@/*": ["../my src/*"] } } }',
  'my src/env.d.ts':
    "declare module '*.module.css' { const names: Record<string, string>; export default names }",
  'my src/size.d.ts': "export type Size = 's' | 'l'",
  'my src/words.json': '{ "tick": "✓" }',
  'my src/badge.module.css': '.badge { color: red }',
  'my src/the badge.tsx': `import { Component, withState, type Binding, type Child, type HtmlProps } from 'vdtree'
import { parse } from 'parse5'
import names from './badge.module.css'
import words from './words.json'
import type { Size } from '@/size'

export interface BadgeProps {
  size?: Size
  count: number | null
  isNew?: boolean
  online?: boolean
  items?: string[]
  footer?: Child
  checked?: Binding<boolean>
  format?(count: number): string
  onDismiss?(reason: string): void
}

/** @tag acme-pill */
export const Badge = (props: BadgeProps) => <b class={names.badge}>{words.tick}{props.count}{props.footer}</b>
export const Unused = withState(0, () => <i>never shown</i>)
export class Clock extends Component<{ zone: string }> { render() { return <time>{this.props.zone}</time> } }
export const Button = (props: HtmlProps<HTMLButtonElement> & { disabled?: boolean }) => <button {...props} />
export const Markup = () => <p>{parse('').nodeName}</p>
export const Shout = (text: string) => text.toUpperCase()
export const LIMIT = 3
`,
  'my src/index.ts':
    "export * from '@/the badge'\nexport { Clock as default } from './the badge'\n",
}

test('a project with BOMs, CRLF, spaces, aliases and a commented tsconfig.json becomes a whole package', async () => {
  const project = createProject(
    Object.fromEntries(Object.entries(AWKWARD).map(([name, text]) => [name, asWindows(text)])),
  )
  const { code, stdout, stderr } = await project.vdtree(
    'build',
    'my src/index.ts',
    '--out',
    'the output',
  )
  expect([code, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(
    /^Wrote @acme\/ui to the output: default, Badge, Unused, Clock, Button, Markup\.$/m,
  )
  expect(stdout).toMatch(/^ {2}react\/ +\d+ +[\d.]+ kB +[\d.]+ kB$/m)
  const files = project.read('the output')
  const out = join(project.root, 'the output')

  const manifest = JSON.parse(files['package.json'])
  expect([manifest.name, manifest.version, manifest.private, manifest.scripts]).toEqual([
    '@acme/ui',
    '2.0.0',
    undefined,
    undefined,
  ])
  expect(Object.keys(manifest.dependencies)).toEqual(['csstype', 'parse5'])
  expect(files['README.md']).toContain('# Acme')
  expect(
    ['index', 'components/Badge'].map((name) =>
      files[`react/${name}.js`].startsWith("'use client'"),
    ),
  ).toEqual([false, true])
  expect(Object.keys(files).filter((path) => files[path].includes(project.root))).toEqual([])

  const script = `import { Badge, h, LIMIT, Shout, toHtmlString, default as Clock } from './ssr/index.js'
    console.log(toHtmlString([h(Badge, { count: LIMIT }), h(Clock, { zone: Shout('utc') })]))`
  const html = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: out,
    encoding: 'utf8',
  })
  const [, className] = /^<b class="(\w+)">✓3<\/b><time>UTC<\/time>\n$/.exec(html)
  expect(files['style.css']).toContain(`.${className} {`)

  const badge = files['element/components/Badge.js']
  expect(badge).toContain('defineElement("acme-pill"')
  expect(badge.match(/^ {2}(props|events|bind|form).*/gm)).toEqual([
    '  props: { "size": String, "count": Number, "isNew": Boolean, "online": Boolean, "items": Object, "footer": String, "checked": Boolean, "format": Object },',
    '  events: ["onDismiss"],',
    '  bind: ["checked"],',
    '  form: "checked",',
  ])
  expect(files['element/components/Button.js']).toContain(
    'defineElement("acme-ui-button", lib.Button, {\n  props: { "disabled": Boolean },\n  events: [],',
  )

  const chunk = Object.keys(files).find(
    (path) => /^lib.*js$/.test(path) && files[path].includes('props.zone'),
  )
  const lines = files[chunk].split('\n')
  const line = lines.findIndex((text) => text.includes('props.zone'))
  const origin = new SourceMap(JSON.parse(files[`${chunk}.map`])).findEntry(
    line,
    lines[line].indexOf('zone'),
  )
  expect([decodeURI(origin.originalSource), origin.originalLine + 1]).toEqual(['the badge.tsx', 22])

  const { outputFiles } = await build({
    stdin: { contents: "export { Badge } from './react/index.js'", resolveDir: out },
    bundle: true,
    write: false,
    format: 'esm',
    external: ['react', 'react-dom', 'parse5'],
    logLevel: 'silent',
  })
  expect(
    ['\\u2713', 'never shown', 'props.zone'].map((text) => outputFiles[0].text.includes(text)),
  ).toEqual([true, false, false])

  project.write({
    'use.tsx': `import { Badge, type BadgeProps } from './the output/react/index.js'
      const props: BadgeProps = { count: 1, footer: <i />, checked: true, onCheckedChange: (is: boolean) => is }
      export const right = <Badge {...props} size="s" />
      // @ts-expect-error
      export const wrong = <Badge {...props} size="m" />`,
  })
  const check = [
    'use.tsx',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--jsx',
    'react-jsx',
    '--module',
    'preserve',
    '--target',
    'es2022',
    '--types',
    'react',
  ]
  execFileSync('npx', ['tsc', ...check], { cwd: project.root, stdio: 'inherit' })
})

test("a failure names the file and line and leaves the last output whole, and a rebuild keeps the user's files", async () => {
  const project = createProject(hello('one'))
  expect((await project.vdtree(...BUILD, '--targets', 'dom, vue')).code).toBe(0)
  project.write({ 'src/wide.css': Buffer.from('\ufeffp { top: 0 }', 'utf16le') })
  project.write({ 'dist/my-ui.tgz': 'mine', 'dist/vue/notes.txt': 'mine' })
  const before = project.read('dist')

  for (const [source, message] of [
    [
      '\nexport const Hello = () => <p>{(1).length}</p>',
      /^src\/index.tsx:2:36: error TS2339: Property 'length'/,
    ],
    ['export const Hello = () => <p>', /^src\/index.tsx:1:29: error TS17008/],
    [
      "export const Hello = () => <p />\nimport './missing.css'",
      /^src\/index.tsx:2:8: Could not resolve ".\/missing.css". There is no such file.$/m,
    ],
    [
      "export const Hello = () => <p />\nimport './wide.css'",
      /^src\/wide.css:1: this is not UTF-8/,
    ],
    ['export const hello = 1', /^src\/index.tsx:1:1: it exports no component/],
    [
      Buffer.from('\nexport const Hello = () => <p>café</p>', 'latin1'),
      /^src\/index.tsx:2: this is not UTF-8/,
    ],
  ]) {
    project.write({ 'src/index.tsx': source })
    const { code, stderr } = await project.vdtree(...BUILD)
    expect([code, stderr]).toEqual([1, expect.stringMatching(message)])
    expect(project.read('dist')).toEqual(before)
  }

  project.write({
    'src/index.tsx': Buffer.from(asWindows(hello('två')['src/index.tsx']), 'utf16le'),
  })
  expect((await project.vdtree(...BUILD, '--targets', 'dom')).code).toBe(0)
  const after = project.read('dist')
  expect(Object.keys(after).filter((path) => /vue|tgz/.test(path))).toEqual([
    'my-ui.tgz',
    'vue/notes.txt',
  ])
  expect(after['lib/index.js']).toContain('två')
})

test('it never writes into a folder that it did not make', async () => {
  const project = createProject({
    ...hello('one'),
    'dist/.vdtree-build.json': '{ "files": ["../src/index.tsx"] }',
  })
  for (const [out, message] of [
    ['src', 'src holds files that "vdtree build" did not write'],
    ['package.json', 'package.json is a file'],
    ['dist', 'dist/.vdtree-build.json is damaged'],
  ]) {
    const { code, stderr } = await project.vdtree('build', 'src/index.tsx', '--out', out)
    expect([code, stderr]).toEqual([1, expect.stringContaining(message)])
  }
  expect(project.read('src')).toEqual({ 'index.tsx': hello('one')['src/index.tsx'] })
})

test('a wrong command line or tsconfig.json says what is wrong', async () => {
  const project = createProject({
    ...hello('one'),
    'tsconfig.json': '{\n"compilerOptions": { "strikt": true } }',
  })
  const cases = [
    [['make'], '"make" is not a command'],
    [['build', 'src/index.tsx'], 'Give the folder for the package'],
    [[...BUILD, '--minify'], "Unknown option '--minify'"],
    [
      [...BUILD, '--targets', 'react,qwik'],
      '"qwik" in --targets is not a target. The targets are react, svelte, vue, element, dom, ssr, angular, solid.',
    ],
    [['build', 'src/idnex.tsx', '--out', 'dist'], 'src/idnex.tsx: there is no such file.'],
    [BUILD, "tsconfig.json:2:22: error TS5025: Unknown compiler option 'strikt'"],
  ]
  for (const [args, message] of cases)
    expect(await project.vdtree(...args)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  expect(existsSync(join(project.root, 'dist'))).toBe(false)
})

test('--help and --version print to standard output', async () => {
  const { vdtree } = createProject()
  const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url)))
  expect(await vdtree('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  expect((await vdtree('build', '--help')).stdout).toMatch(
    /^Usage: vdtree build <entry> --out <dir>/,
  )
})

test('--watch builds again after each change, and outlives an error', async () => {
  const project = createProject(hello('one'))
  const { child, printed } = project.start(...BUILD, '--targets', 'ssr', '--watch')
  onTestFinished(() => child.kill())
  const builds = (count) =>
    expect
      .poll(() => printed.stdout.split('Waiting for changes').length - 1, { timeout: 90_000 })
      .toBeGreaterThanOrEqual(count)
  const built = () => Object.values(project.read('dist/lib')).join()
  await builds(1)
  project.write({ 'src/index.tsx': "export { Hello } from './later'" })
  await builds(2)
  expect([printed.stderr, built()]).toEqual([
    expect.stringContaining('src/index.tsx:1:23'),
    expect.stringContaining('"one"'),
  ])
  project.write({ 'src/later.tsx': hello('two')['src/index.tsx'] })
  await builds(3)
  expect(built()).toContain('"two"')
  // Its own output is no change, so the next build is that of the next edit.
  await new Promise((resolve) => setTimeout(resolve, 1000))
  project.write({ 'src/later.tsx': hello('three')['src/index.tsx'] })
  await builds(4)
  expect(built()).toContain('"three"')
})

test('a watch gives what a fresh build does, after edits to types, styles and options', async () => {
  const manifest = (vdtree) =>
    JSON.stringify({ name: 'my-ui', vdtree: { entry: 'index.tsx', out: 'dist', ...vdtree } })
  const project = createProject({
    ...NO_TYPES,
    'package.json': manifest(),
    'index.tsx': "export * from './Pill'",
    'Pill.tsx':
      "import { size } from './size'\nimport './pill.scss'\nexport const Pill = ({ at = size }) => <b>{at}{LIMIT.toFixed()}</b>",
    'size.ts': 'export const size: number = 1',
    'limit.d.ts': 'declare const LIMIT: number',
    'pill.scss': "@use 'colors';\nb { color: colors.$main }",
    '_colors.scss': '$main: red;',
  })
  const { child, printed } = project.start('build', '--watch')
  onTestFinished(() => child.kill())
  let count = 0
  async function edit(files) {
    printed.stderr = ''
    project.write(files)
    count++
    await expect
      .poll(() => printed.stdout.split('Waiting').length - 1, { timeout: 90_000 })
      .toBe(count)
    return printed.stderr
  }
  await edit({})
  expect(await edit({ 'limit.d.ts': 'declare const LIMIT: string' })).toContain('Pill.tsx:3')
  expect(await edit({ 'limit.d.ts': 'declare const LIMIT: 1' })).toBe('')
  await edit({ 'size.ts': "export const size: string = 'a'" })
  await edit({ '_colors.scss': '$main: blue;' })
  await edit({ 'package.json': manifest({ prefix: 'x' }) })
  await project.vdtree('build', '--out', 'fresh')
  const files = project.read('dist')
  expect(files).toEqual(project.read('fresh'))
  expect(files['style.css'] + files['lib/Pill.d.ts'] + files['REFERENCE.md']).toMatch(
    /blue[^]*at\?: string[^]*<x-pill>/,
  )
})

test('the options of package.json give way to flags, and a wrong one is named', async () => {
  const options = { entry: 'src/index.tsx', out: 'lib', targets: ['vue', 'ssr'], name: 'other' }
  const project = createProject({
    ...hello('one'),
    'package.json': asWindows(JSON.stringify({ vdtree: options }, null, 2)),
  })
  await project.build('--targets', 'ssr')
  const before = project.read('lib')
  const { name, exports } = JSON.parse(before['package.json'])
  expect([name, './ssr' in exports, './vue' in exports]).toEqual(['other', true, false])

  for (const [wrong, message] of [
    [
      { outDir: 'x' },
      'package.json: "outDir" is not an option of "vdtree". The options are entry, ',
    ],
    [
      { targets: 'vue' },
      'package.json: "vdtree.targets" is a list such as ["react", "vue"], not "vue".',
    ],
    [{ targets: ['veu'] }, 'package.json: "veu" in "vdtree.targets" is not a target.'],
    [{ entries: { '../up': 'a.ts' } }, 'unlike "../up"'],
    [{ entries: { server: 'a.ts' } }, 'the package needs the name "server" for itself'],
    [{ entries: { icons: 'a.ts' } }, 'a.ts: there is no such file.'],
    ['{\n// Why\n"name": "a" }', 'package.json:2: this is not JSON. JSON has no comments.'],
    ['null', 'package.json: this is not a JSON object.'],
  ]) {
    project.write({
      'package.json':
        typeof wrong === 'string' ? wrong : JSON.stringify({ vdtree: { ...options, ...wrong } }),
    })
    expect(await project.vdtree('build')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  }
  expect(project.read('lib')).toEqual(before)
})

test('init refuses a folder that is not empty, and a name that npm would', async () => {
  const project = createProject({ 'mine/notes.txt': 'mine' })
  for (const [args, message] of [
    [['mine'], 'mine is not empty: it has notes.txt.'],
    [['package.json'], 'package.json is a file.'],
    [['My UI'], '"My UI" is not a name that npm takes.'],
    [['ui', '--watch'], '--watch is an option of "build"'],
  ])
    expect(await project.vdtree('init', ...args)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  expect(Object.keys(project.read('.')).sort()).toEqual(['mine/notes.txt', 'package.json'])
  expect((await project.vdtree('init', 'My UI', '--name', '@acme/ui')).stdout).toContain(
    'cd "My UI"',
  )
  expect(project.read('My UI')['README.md']).toContain('`@acme/ui/react`')
})
