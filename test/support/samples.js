import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ROOT } from './site.js'

/** The code samples of a docs page, by the file name on their first line. */
export function samplesOf(page) {
  const blocks = [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(/^```(\w*)\n([^]*?)^```/gm),
  ].filter(([, language]) => language !== 'sh')
  return Object.fromEntries(
    blocks.map(([, , code]) => {
      const name = /^(?:---\n)?(?:\/[/*]|<!--) ([\w./-]+\.\w+)/.exec(code)?.[1]
      if (!name) throw new Error(`A sample in ${page} does not start with its file name:\n${code}`)
      return [name, code]
    }),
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

/** The hosts whose page has samples for its app in examples/settings. */
export const WITH_APPS = ['angular', 'astro', 'solid']
