// The libraries that are measured, built as an author would build them.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const here = (path) => join(import.meta.dirname, path)
const folders = new Map()

/** The table and the pages are JSX that other libraries share, so a copy is built. */
function sharedSources() {
  const folder = here('.built/sources')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  for (const file of ['table/data.js', 'html/data.js', 'html/pages.jsx'])
    cpSync(here(file), join(folder, file))
  const table = readFileSync(here('table/hooks.jsx'), 'utf8').replace(
    "from 'library'",
    "from 'vdtree'",
  )
  writeFileSync(join(folder, 'table/hooks.jsx'), table)
  writeFileSync(
    join(folder, 'index.js'),
    "export * from './table/hooks.jsx'\nexport * from './html/pages.jsx'\n",
  )
  return join(folder, 'index.js')
}

const ENTRIES = {
  small: () => here('library/index.ts'),
  shared: sharedSources,
  design: () => here('../examples/library/index.ts'),
}

/** The specifier of one target of a library, for a bundle of the benchmarks. */
export function built(library, target, ...flags) {
  const name = [library, ...flags].join('')
  if (!folders.has(name)) {
    const out = here(`.built/${name}`)
    const command = [
      here('../packages/compiler/bin/vdtree.js'),
      'build',
      ENTRIES[library](),
      '--out',
      out,
      '--name',
      'bench-ui',
      ...(library !== 'design'
        ? ['--targets', 'react,svelte,vue,element,dom,ssr,angular,solid']
        : []),
      ...flags,
    ]
    execFileSync(process.execPath, command, { stdio: 'pipe' })
    folders.set(name, out)
  }
  return JSON.stringify(join(folders.get(name), target, 'index.js'))
}
