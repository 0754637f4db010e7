import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import vdtree from 'vdtree-compiler/vite'
import { expect, test } from 'vitest'
import { createProject } from './project.js'

const TSCONFIG = '{ "compilerOptions": { "types": [] } }'

async function build(files, ...flags) {
  const project = createProject({ ...files, 'tsconfig.json': TSCONFIG })
  const result = await project.tryBuild('index.tsx', '--out', 'dist', ...flags)
  expect(result.stderr).toBe('')
  const node = (script) =>
    execFileSync(process.execPath, ['--enable-source-maps', '--input-type=module', '-e', script], {
      cwd: project.root,
      encoding: 'utf8',
    }).trim()
  return { ...result, node, built: project.read('dist') }
}

test('a compiled node answers as an ordinary one, for slots, logic and other targets', async () => {
  const source = `import { Slot, slotsOf } from 'vdtree'
export const Empty = () => <p />
export const read = (text: string): any[] => {
  const node = <a key={1} className="c" tabIndex={0} download title={text}>x<b>{text}</b></a>
  const plain = ({ tag, props: { children, ...props }, children: all, key }: any): any => [tag, props, key, all.map((child: any) => child.tag ? plain(child) : child)]
  const slots = slotsOf((<p>y<Slot name="end">z</Slot></p>).children)
  return [plain(node), node.props === node.props, node.props.children === node.children, Object.keys(slots)]
}`
  const script =
    "import { read } from './dist/ssr/index.js'; console.log(JSON.stringify(read('t')))"
  const { node, built } = await build({ 'index.tsx': source }, '--targets', 'ssr')
  expect(Object.values(built).join()).toMatch(/\bfill\(/)
  expect(JSON.parse(node(script))).toEqual([
    [
      'a',
      { className: 'c', tabIndex: 0, download: true, title: 't' },
      1,
      ['x', ['b', {}, null, ['t']]],
    ],
    true,
    true,
    ['end', 'default'],
  ])
})

test('a template literal in an attribute is escaped and checked as a whole one is', async () => {
  const source = `export const Empty = () => <p />
export const link = (to: string): any => (
  <a href={\`/?a&b=\${to}\`} title={\`"\${to}<\`}><img src={\`java\${to}\`} /></a>
)`
  const { node, built } = await build({ 'index.tsx': source }, '--targets', 'ssr')
  expect(built['lib/index.js'].match(/ends:/g)).toHaveLength(2)
  expect(
    node(`import { link, toHtmlString } from './dist/ssr/index.js'
      console.log(link('"').props.title, toHtmlString(link('script:"')))`),
  ).toBe(
    '""< <a href="/?a&amp;b=script:&quot;" title="&quot;script:&quot;&lt;"><img src="about:blank#blocked"></a>',
  )
})

test('an error in a hole is reported at its place in the source', async () => {
  const source = `const fail = (): string => { throw new Error('no') }
export const Note = () => (
  <p class="a">
    <b key={1}>{fail()}</b>
  </p>
)`
  const { node } = await build({ 'index.tsx': source }, '--targets', 'ssr')
  expect(
    node(
      "import { Note } from './dist/ssr/index.js'; try { Note() } catch (error) { console.log(error.stack) }",
    ),
  ).toMatch(/at Note .*index\.tsx:4:17/)
})

const LIBRARY = {
  'index.tsx': `import { h, Portal, withState, type Child } from 'vdtree'
export { Deep, Focus } from './deep'
const $fill = 'taken'
export const Pill = ({ children }: { children?: Child }) => <span title={$fill}>{children}</span>
export const Plain = withState(0, (n) => <b onclick={() => n.set(1)}>{n.get()}</b>)
export const Mutating = withState([0], (n) => <b onclick={() => n.mutate((all) => all.pop())} />)
export const Passing = withState(0, (n) => <Pill>{String(n)}</Pill>)
export const Away = () => <Portal><i /></Portal>
export const Any = ({ as: Tag }: { as: any }) => <Tag />
export const Called = () => h('p')
export const Spread = (props: { data: object }) => <p {...props.data} />
`,
  'deep.tsx': `const Inner = () => <input />
export const Deep = () => <p><Inner /></p>
export const Focus = () => <p onfocus={() => {}} />`,
}

test('--explain gives the size in each host, and says what has not been compiled, and where', async () => {
  const { stdout, built, node } = await build(LIBRARY, '--explain')
  const sizesOf = (name) =>
    new RegExp(`^  ${name} +(\\d.*)`, 'm')
      .exec(stdout)[1]
      .match(/[\d.]+/g)
      .map(Number)
  expect(stdout).toMatch(/react +svelte +vue +element +dom +ssr/)
  expect(sizesOf('Pill')).toHaveLength(6)
  expect(sizesOf('Pill')[0] * 2).toBeLessThan(sizesOf('Deep')[0])
  // A portal does not bring the general path.
  expect(sizesOf('Away')[4] + 2).toBeLessThan(sizesOf('Spread')[4])
  expect(sizesOf('Plain')[4] + 1).toBeLessThan(sizesOf('Mutating')[4])
  expect(
    stdout
      .split(/.*because of:\n/)[1]
      .trim()
      .split(/\n+\s*/)
      .sort(),
  ).toEqual([
    'Any: JSX that is not compiled',
    'Called: h',
    'Deep: JSX that is not compiled',
    'Spread: JSX that is not compiled',
    'deep.tsx:1:21: <input> is not compiled: it is a field.',
    'index.tsx:10:29: h() is not compiled: only JSX is compiled.',
    'index.tsx:11:55: <p> is not compiled: props are spread on it.',
    'index.tsx:9:51: <Tag> is not compiled: it may be any element, or a component of the host.',
  ])
  expect(stdout.split('interpreter, because of:\n')[1]).toMatch(
    /^ {2}Any: JSX that is not compiled for React\n\nindex.tsx:9:51: <Tag> is not compiled: its type allows any element/,
  )
  const code = Object.entries(built).find(
    ([path, text]) => path === 'lib/index.js' && text.includes('const Plain'),
  )[1]
  expect(code.match(/\w+(?= = \S+ @__PURE__ \S+ \S*withPlainState)/g)).toEqual(['Plain'])
  expect(
    node(
      "import { Pill, toHtmlString } from './dist/ssr/index.js'; console.log(toHtmlString(Pill))",
    ),
  ).toBe('<span title="taken"></span>')
})

test('--no-optimize leaves ordinary calls', async () => {
  const { built } = await build(LIBRARY, '--no-optimize', '--targets', 'react')
  expect(
    Object.keys(built).filter((path) => /^lib.*js$/.test(path) && built[path].includes('compiled')),
  ).toEqual([])
  expect(built['react/components/Pill.js']).toContain('general')
})

test("a plain export's trees can be given to any component", async () => {
  const source = `import type { Child } from 'vdtree'
export const search: unknown = <input />
export const Pill = ({ icon }: { icon?: Child }) => <span>{icon}</span>`
  const { node } = await build({ 'index.tsx': source }, '--targets', 'react')
  expect(
    node(`import { createElement } from 'react'; import { renderToString } from 'react-dom/server'
      import Pill from './dist/react/components/Pill.js'; import { search } from './dist/lib/index.js'
      console.log(renderToString(createElement(Pill, { icon: search })))`),
  ).toBe('<span><input/></span>')
})

test("the plugin compiles by default, with any line ends, and leaves another library's JSX alone", () => {
  const { root } = createProject({})
  function compile(code, options) {
    const plugins = vdtree({ include: '*.tsx', ...options })
    plugins.find(({ name }) => name === 'vdtree:jsx').configResolved({ root })
    return plugins
      .find(({ name }) => name === 'vdtree:templates')
      ?.transform(code, join(root, 'a.tsx'))?.code
  }
  const source = 'export const a = <p title="a\nb">\n  one\n  two\n</p>\n'
  expect(compile(source)).toContain('["p", [{ name: "title", text: "a\\nb" }], ["one two"]]')
  expect(compile(`\ufeff${source.replaceAll('\n', '\r\n')}`).replace(/[\r\ufeff]/g, '')).toBe(
    compile(source),
  )
  expect(compile(source, { optimize: false })).toBe(undefined)
  expect(compile(`/** @jsxImportSource react */\n${source}`)).toBe(undefined)
  expect(compile('export const a = <p>')).toBe(undefined)
})
