// A library in React, as its author meets it: what the build takes, and what it refuses.
import { readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { workFolder } from './support/consumer.js'
import { samplesOf, writeFiles } from './support/samples.js'
import { ROOT, run, VDTREE } from './support/site.js'

const work = workFolder('react-author')
afterAll(() => rmSync(work, { recursive: true, force: true }))

let count = 0

function build(files, ...flags) {
  const folder = join(work, `library${count++}`)
  writeFiles(folder, { 'package.json': '{ "name": "my-ui", "type": "module" }', ...files })
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'))
  const built = run(folder, 'node', VDTREE, 'build', 'index.tsx', '--out', 'dist', ...flags)
  return built.then(() => folder)
}

test.each([
  [
    'a hook',
    "import { useOptimistic } from 'react'\nexport const A = () =>\n  <p>{useOptimistic(1)[0]}</p>",
    "index.tsx:3: React's useOptimistic is not supported",
  ],
  [
    'a member',
    "import * as React from 'react'\nexport const A = () => <React.ViewTransition>a</React.ViewTransition>",
    "index.tsx:2: React's ViewTransition is not supported",
  ],
  [
    'a module',
    "import { renderToString } from 'react-dom/server'\nexport const A = () => <p>{renderToString(1)}</p>",
    'index.tsx:1:32: react-dom/server is not supported',
  ],
  [
    'a server function',
    "export const A = () => <p />\nexport async function save() { 'use server' }",
    "index.tsx:2:32: 'use server' works only in React",
  ],
  [
    'a form action',
    'export const A = () => <form action={() => {}} />',
    'index.tsx:1:30: a function as a form action',
  ],
])('%s that only React has stops the build by name', async (_, code, message) => {
  await expect(build({ 'index.tsx': code }, '--from', 'react')).rejects.toThrow(message)
})

test('a React component as a tag of a vdtree component gets advice', async () => {
  const code = "import { Star } from 'lucide-react'\nexport const A = () => <Star />"
  await expect(build({ 'index.tsx': code })).rejects.toThrow(
    /Star is a React component.*--from react/,
  )
})

test("a prop that is named like a member of the DOM leaves a custom element's in place", async () => {
  const code =
    'export const Tag = (props: { attributes?: object; tone?: string }) => <b>{props.tone}</b>'
  const folder = await build({ 'index.tsx': code }, '--from', 'react')
  const { modules } = JSON.parse(readFileSync(join(folder, 'dist/custom-elements.json')))
  const [{ members }] = modules.flatMap(({ declarations }) => declarations)
  expect(members.map(({ name }) => name)).toEqual(['tone'])
})

test("with no framework, React's code finds the type of a child that has parts", async () => {
  const code = `import { isValidElement, type ReactNode } from 'react'
    export const Tab = Object.assign(() => <b />, { Icon: () => <i /> })
    export const Tabs = ({ children }: { children?: ReactNode }) =>
      <p>{isValidElement(children) && children.type === Tab && <Tab.Icon />}</p>`
  const folder = await build({ 'index.tsx': code }, '--from', 'react')
  const { h, toHtmlString, Tab, Tabs } = await import(join(folder, 'dist/ssr/index.js'))
  expect(toHtmlString([h(Tabs, null, h(Tab)), h(Tab.Icon)])).toBe('<p><i></i></p><i></i>')
})

test("React gets the author's own code, and all exports share what has no React in it", async () => {
  const folder = await build(
    {
      ...samplesOf('docs/from-react.md'),
      'store.ts': 'export const visits = { count: 0 }',
      'index.tsx': `import * as React from 'react'
        import * as ReactDOM from 'react-dom'
        import { visits } from './store'
        export { visits }
        export * from './Rating'
        export const label = 'beside a component'
        // @ts-expect-error React 19 lacks it too.
        export const Old = ({ old }: { old?: object }) => <p>{old && ReactDOM.findDOMNode(old).id}</p>
        // A test for a member is no need of it.
        export const Visit = () => <p className="a">{React.useOptimistic ? React.useOptimistic(0)[0] : 'none'} {++visits.count}</p>`,
    },
    '--from',
    'react',
  )
  writeFiles(folder, {
    'use.js': `import { createElement } from 'react'
      import { renderToStaticMarkup } from 'react-dom/server'
      import * as root from './dist/index.js'
      import * as react from './dist/react/index.js'
      import * as ssr from './dist/ssr/index.js'
      console.log(renderToStaticMarkup(createElement(react.Visit)), ssr.toHtmlString(ssr.h(ssr.Visit)), root.visits.count, Object.keys(root).join(), ssr.label)
      console.log(renderToStaticMarkup(createElement(react.Rating, { value: 1 })) === ssr.toHtmlString(ssr.h(ssr.Rating, { value: 1 })))`,
  })
  expect(await run(folder, 'node', 'use.js')).toBe(
    '<p class="a">0 1</p> <p class="a">none 2</p> 2 visits beside a component\ntrue\n',
  )
  expect(readFileSync(join(folder, 'dist/lib/Rating.react.js'), 'utf8')).toMatch(/^.use client/)
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(
    readFileSync(join(folder, 'dist/package.json')),
  )
  expect([peerDependencies['@types/react'], peerDependenciesMeta.react]).toEqual([
    '*',
    { optional: true },
  ])
})
