import { expect, test } from 'vitest'
import { createProject } from './project.js'

/** Each line of a library, with the targets that cannot run it and a part of the advice. */
const LINES = [
  ["import { useState, type Child, type TagProps } from 'vdtree'"],
  ["const Inner = (props: TagProps<'b'>) => <b {...props} />"],
  ['export const Fine = ({ children }: { children?: Child }) => <p>{children}</p>'],
  [
    'export const Count = ({ children }: { children?: Child }) => <p>{(children as Child[]).length}</p>',
    'react, svelte, vue, element',
    'AsChild',
  ],
  [
    'export const Choice = ({ children }: { children?: Child }) => <select>{children}</select>',
    'element',
    'as a prop',
  ],
  [
    'export const Form = ({ children }: { children?: Child }) => <form>{children}</form>',
    'element',
    '@shadow false',
  ],
  ['export const Row = () => <tr />', 'element', 'renders its parent'],
  ['export const Keyed = (props: { key: string }) => <p>{props.key}</p>', 'react, vue', 'Rename'],
  [
    'export const Cells = (props: { cell(a: number, b: number): Child }) => props.cell(1, 2)',
    'vue',
    'one object',
  ],
  [
    'export const Given = (props: { children(n: number): Child }) => props.children(1)',
    'element',
    'named prop',
  ],
  ['export const icons = [<i />]', 'react, svelte, vue, element', 'with a capital'],
  ['export const counter = () => useState(0)[0]', 'react, svelte, vue', 'with "use"'],
  [
    'export const Outer = (props: TagProps<\'b\'>) => <Inner class="own" {...props} />',
    'react, svelte, vue, element',
    'mergeProps',
  ],
]

function warningsIn(stderr) {
  return [...stderr.matchAll(/^src\/index.tsx:(\d+):\d+: warning: \((.*?)\) (.*)/gm)]
    .map(([, line, targets, text]) => [+line, targets, text])
    .sort(([a], [b]) => a - b)
}

test('a pattern that a host cannot run gets a warning with its line and what to write, for the chosen targets only', async () => {
  const project = createProject({
    'src/index.tsx': LINES.map(([code]) => code).join('\n'),
    'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": [] } }',
  })
  const build = (...flags) => project.vdtree('build', 'src/index.tsx', '--out', 'dist', ...flags)
  const { code, stderr } = await build()
  expect([code, warningsIn(stderr)], stderr).toEqual([
    0,
    LINES.flatMap(([, targets, advice], index) =>
      targets ? [[index + 1, targets, expect.stringContaining(advice)]] : [],
    ),
  ])
  expect((await build('--targets', 'dom,ssr')).stderr).toBe('')
})
