// What consumers' type checkers and the reference make of an author's types.
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createProject, NO_TYPES } from './project.js'

const TARGETS = 'react,svelte,vue,solid,angular,element,dom,ssr'

const LIBRARY = `import type { Binding, TagProps } from 'vdtree'
  type Tone = 'calm' | 'loud'
  export const Box = <T extends 'span' | 'a' = 'span'>({ as, ...rest }: TagProps<T, { as?: T }>) => {
    const Tag = (as ?? 'span') as 'span'
    return <Tag {...(rest as object)} />
  }
  export const Icon = ({ size, ...rest }: TagProps<'svg', { size?: number }>) => <svg width={size} {...rest} />
  export const Day = (p: { value: Binding<Date | null>; checked?: Binding<boolean> }) => <p>{\`\${p.value.get()}\`}</p>
  export const Note = (p: { tone: Tone; text: string } | { tone: Tone; count: number }) => <p>{p.tone}</p>
  export const HTML = (p: { text?: string }) => <p>{p.text}</p>
  export const CustomEvent = (p: { onpick?: (id: number) => void }) => <p onclick={() => p.onpick?.(1)} />`

/** The lines that say "wrong" must be refused. */
const TAGS = `<Box as="a" href="/" />
  <Box title="t" />
  <Box href="/" /> WRONG
  <Box as="span" href="/" /> WRONG
  <Box as="div" /> WRONG
  <Icon viewBox="0 0 1 1" fill="red" />
  <Icon action="/" /> WRONG`

const inJsx = (host, source) => `/** @jsxImportSource ${source} */
  import { Box, Icon } from 'my-ui/${host}'
  export const all = <>
  ${TAGS.replaceAll('WRONG', '{/* wrong */}')}
  <Box as="a" ref={(link) => void link?.href} onClick={(event) => event.currentTarget.href} />
  <Icon ref={(svg) => void svg?.viewBox} />
  </>`
const inMarkup = TAGS.replaceAll('WRONG', '<!-- wrong -->')

const APP = {
  'app/tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      jsx: 'react-jsx',
      module: 'preserve',
      target: 'es2022',
      types: [],
      skipLibCheck: true,
    },
    vueCompilerOptions: { strictTemplates: true },
  }),
  'app/package.json': '{}',
  'app/react.tsx': inJsx('react', 'react'),
  'app/solid.tsx': inJsx('solid', 'solid-js'),
  'app/dom.ts': `import { Box, h } from 'my-ui/dom'
    h(Box<'a'>, { as: 'a', href: '/' })
    h(Box, { as: 'a', href: '/' })
    Box({ as: 'a', href: '/' })
    h(Box, { as: 'span', href: '/' }) // wrong`,
  'app/App.vue': `<script setup lang="ts">import { Box, Icon } from 'my-ui/vue'</script><template>\n${inMarkup}\n</template>`,
  'app/App.svelte': `<script lang="ts">import { Box, Icon } from 'my-ui/svelte'</script>\n${inMarkup}`,
  'app/element.ts': `import 'my-ui/element'
    const box = document.createElement('my-ui-box')
    box.as = 'a'
    box.href = '/'
    box.as = 'div' // wrong
    document.createElement('my-ui-html').text = 1 // wrong
    document.createElement('my-ui-html').hidden.length // wrong
    document.createElement('my-ui-custom-event').addEventListener('pick', (event) => event.detail.toFixed())
    document.createElement('my-ui-custom-event').addEventListener('pick', (event) => event.detail.length) // wrong`,
  // As Angular's template checker writes it.
  'app/angular.ts': `import { Box, Day } from 'my-ui/angular'
    declare const box: <T extends 'span' | 'a' = 'span'>(inputs: Partial<Pick<Box<T>, 'as'>>) => Box<T>
    box({ as: 'a' }).href = '/'
    box({}).href = '/' // wrong
    declare const day: Day
    day.valueChange.emit(null)
    day.valueChange.subscribe((date) => date.getTime()) // wrong
    export const bare: typeof Day.ngAcceptInputType_checked = ''`,
}

let project, remove
beforeAll(async () => {
  project = createProject({ ...NO_TYPES, 'index.tsx': LIBRARY }, (end) => (remove = end))
  await project.build('index.tsx', '--out', 'node_modules/my-ui', '--targets', TARGETS)
  project.write(APP)
}, 120_000)
afterAll(() => remove())

const wrongLines = (pattern) =>
  Object.entries(APP)
    .filter(([path]) => pattern.test(path))
    .flatMap(([path, text]) =>
      text
        .split('\n')
        .flatMap((line, index) => (line.includes('wrong') ? `${path.slice(4)}:${index + 1}` : [])),
    )

test.each([
  ['vue-tsc -p app', /\.(tsx?|vue)$/],
  ['svelte-check --workspace app --no-tsconfig --output machine', /\.svelte$/],
])('%s refuses the wrong lines and no others', (command, files) => {
  const output = project.run(...command.split(' '))
  const errors = [...output.matchAll(/(?:ERROR "(.*?)" |^app\/(\S+?)\()(\d+)/gm)]
  expect(new Set(errors.map(([, a, b, line]) => `${a ?? b}:${line}`)), output).toEqual(
    new Set(wrongLines(files)),
  )
})

test('a polymorphic component and an icon print their attributes', () => {
  const script = `import { Box, Icon, h, toHtmlString } from 'my-ui/ssr'
    console.log(toHtmlString([h(Box, { as: 'a', href: '/' }), h(Icon, { size: 2, fill: 'red' })]))`
  expect(project.node(script)).toBe('<a href="/"></a><svg width="2" fill="red"></svg>')
})

test('the reference prints a union once, and names the right element', () => {
  const reference = project.read('node_modules/my-ui')['REFERENCE.md']
  expect(reference).toContain('| `"calm" \\| "loud"` |')
  expect(reference.match(/(?<=attributes of ).*`/g)).toEqual(['`<span>` or `<a>`', '`<svg>`'])
})
