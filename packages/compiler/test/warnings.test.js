import { expect, test } from 'vitest'
import { createProject } from './project.js'

/** Each line of a library, with the targets that cannot run it and a part of the advice. */
const LINES = [
  ["import { useState, type Child, type Ref, type TagProps } from 'vdtree'"],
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
    'export const Chip = ({ remove }: { remove?: boolean }) => <p>{remove && "x"}</p>',
    'element',
    "the DOM's own remove",
  ],
  [
    'export const Form = ({ children }: { children?: Child }) => <form>{children}</form>',
    'element',
    '@shadow false',
  ],
  [
    'export const Flat = ({ children }: { children?: Child }) => <p>{[children].flat().slice(0, 2)}</p>',
    'react, svelte, vue, element',
    'useCollection',
  ],
  [
    'export function Kept({ children }: { children?: Child }) { const all = Array.isArray(children) ? children : [children]; return <p>{all.length}</p> }',
    'react, svelte, vue, element',
    'useCollection',
  ],
  [
    'export const Joined = ({ children }: { children?: Child }) => <p>{([] as Child[]).concat(children ?? []).length}</p>',
    'react, svelte, vue, element',
    'useCollection',
  ],
  [
    'export function First({ children }: { children?: Child }) { const [first] = children as Child[]; return first }',
    'react, svelte, vue, element',
    'useCollection',
  ],
  [
    'const count = (all: unknown) => (all as []).length; export const Helped = ({ children }: { children?: Child }) => <p>{count(children)}</p>',
    'react, svelte, vue, element',
    'useCollection',
  ],
  [
    'const Last = ({ children }: { children?: Child }) => (children as Child[]).at(-1); export const Handed = ({ children }: { children?: Child }) => <Last>{children}</Last>',
    'react, svelte, vue, element',
    'useCollection',
  ],
  [
    'export const Spread = (props: { children?: Child }) => <p>{[...(props.children as Child[])].reverse()}</p>',
    'react, svelte, vue, element',
    'useCollection',
  ],
  [
    'export const Beside = ({ children }: { children?: Child }) => <p>{[<i />, children].filter(Boolean).map((one) => <b>{one}</b>)}</p>',
  ],
  [
    "export function Maybe({ children }: { children?: Child }) { const shown = children ?? 'none'; return children && <Fine>{shown}</Fine> }",
  ],
  ['export const say = (text: string, options?: { onDone(): void }) => void [text, options]'],
  [
    'export const toast = (content: Child) => void content',
    'react, svelte, vue, element',
    'toast() takes a tree',
  ],
  [
    'export const notify = { later(options: { heading: Child }) { void options } }',
    'react, svelte, vue, element',
    'notify.later() takes a tree',
  ],
  [
    'export const useToast = () => (useState(0), { show(content: Child) { void content } })',
    'react, svelte, vue, element',
    'useToast().show() takes a tree',
  ],
  [
    'export const Toaster = (props: { ref?: Ref<{ show(content: Child): void }> }) => <p>{`${props.ref}`}</p>',
    'react, svelte, vue, element',
    'Toaster.show() takes a tree',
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
  ['export const Titled = (props: { title: string }) => props.title', 'element', 'tooltip'],
  [
    'export const Typed = (props: { onInput(text: string): void }) => <p onclick={() => props.onInput("")} />',
    'element',
    'native input event',
  ],
  [
    'export const Passed = (props: { onClick(event: MouseEvent): void }) => <p onclick={props.onClick} />',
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
  const build = (...flags) => project.tryBuild('src/index.tsx', '--out', 'dist', ...flags)
  const { code, stderr } = await build()
  expect([code, warningsIn(stderr)], stderr).toEqual([
    0,
    LINES.flatMap(([, targets, advice], index) =>
      targets ? [[index + 1, targets, expect.stringContaining(advice)]] : [],
    ),
  ])
  expect((await build('--targets', 'dom,ssr')).stderr).toBe('')
})
