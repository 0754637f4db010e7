import { mkdtempSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { ROOT, run, VDTREE } from './site.js'

/** A new folder outside the checkout. */
export const workFolder = (name) => realpathSync(mkdtempSync(join(tmpdir(), `vdtree-${name}-`)))

/** Builds the library in a folder of the checkout into `<work>/package`, packs it, and returns the tarball's path. */
export async function packLibrary(folder, work, ...flags) {
  const built = join(work, 'package')
  await run(ROOT, 'node', VDTREE, 'build', join(folder, 'index.ts'), '--out', built, ...flags)
  const name = await run(built, 'npm', 'pack', '--silent', '--pack-destination', work)
  return join(work, name.trim())
}

/** `file:line` of each line that says that it is wrong, in the files of a folder that are named so. */
export function wrongLines(folder, pattern = /^wrong/i) {
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .flatMap((file) =>
      readFileSync(join(folder, file), 'utf8')
        .split('\n')
        .flatMap((line, index) => (/(\/\/|<!--) wrong/.test(line) ? `${file}:${index + 1}` : [])),
    )
}

/** Runs `tsc`, `vue-tsc` or `svelte-check`. Returns `file:line` of each error, and all that it printed. */
export async function typeErrors(folder, ...command) {
  const output = await run(folder, 'npx', ...command).catch((error) => error.message)
  const errors = [
    ...stripVTControlCharacters(output).matchAll(/(?:ERROR "(.*?)" |^(\S+?)[(:])(\d+)[:,]/gm),
  ]
  return [[...new Set(errors.map(([, a, b, line]) => `${a ?? b}:${line}`))], output]
}
