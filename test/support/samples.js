import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from './site.js'

/** A page's blocks of code, in order. Each has a file's `name`, unless it is of commands. */
export function blocksOf(page) {
  const text = readFileSync(join(ROOT, page), 'utf8')
  return [...text.matchAll(/^```(\w*)\n([^]*?)^```/gm)].map(([, language, code]) => {
    if (language === 'sh') return { code }
    const name = /^(?:---\n)?(?:\/[/*]|<!--) ([\w./-]+\.\w+)/.exec(code)?.[1]
    if (!name) throw new Error(`A sample in ${page} does not start with its file name:\n${code}`)
    return { name, code }
  })
}

/** The code samples of a docs page, by the file name on their first line. */
export function samplesOf(page) {
  return Object.fromEntries(
    blocksOf(page).flatMap(({ name, code }) => (name ? [[name, code]] : [])),
  )
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
}

/** The pages whose samples make one library together. */
export const WALK_THROUGH = ['README.md', 'docs/library.md', 'docs/build.md', 'docs/workbench.md']

export const TUTORIAL = 'docs/tutorial.md'

/** The counters that need no build. Those of the README are the ones outside its library. */
export const counterSamples = () => ({
  ...Object.fromEntries(
    Object.entries(samplesOf('README.md')).filter(([name]) => !name.startsWith('src/')),
  ),
  ...samplesOf('docs/wrappers.md'),
})

/** The hosts whose page has samples for its app in examples/settings. */
export const WITH_APPS = ['angular', 'astro', 'solid']
