// The page of `npm run dev`.

import { modules, pattern, title } from 'virtual:vdtree-examples'
import { fromReact } from 'virtual:vdtree-hosts'
import { createState, h, useMemo, type Child } from 'vdtree'
import { renderToDom } from 'vdtree-dom'
import { SideBySide } from './panes'
import { addStyles, PAGE } from './styles'

const latest = createState(modules)

// A module of components takes its own updates, so no importer hears of a new example.
import.meta.hot?.on('vite:afterUpdate', async ({ updates }) => {
  for (const { acceptedPath, timestamp } of updates) {
    if (!(acceptedPath in modules)) continue
    const url = `${import.meta.env.BASE_URL}${acceptedPath.slice(1)}?t=${timestamp}`
    const module = await import(/* @vite-ignore */ url)
    latest.update((all) => ({ ...all, [acceptedPath]: module }))
  }
})

function Section({ name, file, example }: { name: string; file: string; example: unknown }): Child {
  const tree = useMemo(
    () =>
      fromReact?.exampleTree(example) ??
      (typeof example === 'function' ? h(example as () => Child) : (example as Child)),
    [example],
  )
  return h(
    'section',
    { id: name },
    h('h2', null, name, ' ', h('small', null, file.slice(1))),
    h(SideBySide, { tree }),
  )
}

function Page(): Child {
  const sections = Object.entries(latest.get()).flatMap(([file, module]) =>
    Object.entries(module).map(([name, example]) =>
      h(Section, { key: `${file} ${name}`, name, file, example }),
    ),
  )
  return h(
    'main',
    { class: 'vdtree-page' },
    h('h1', null, title),
    sections.length
      ? sections
      : h(
          'p',
          null,
          'There are no examples yet. Export components from a file that matches ',
          h('code', null, pattern),
          '.',
        ),
  )
}

document.title = title
addStyles(PAGE)
renderToDom(h(Page), document.body)
