// How long `vdtree build` takes: from nothing, and in a watch after an edit to one component.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { summarise } from './stats.js'

const BIN = join(import.meta.dirname, '../packages/compiler/bin/vdtree.js')

const component = (
  at,
  word,
) => `import { mergeProps, useState, type Binding, type Child, type TagProps } from 'vdtree'
${at % 10 ? `import { Part${at - (at % 10)} } from './Part${at - (at % 10)}'` : ''}
import './part${at}.css'

export type Part${at}Props = ${at % 4 ? 'Own' : "TagProps<'button', Own>"}

interface Own {
  /** What it says. */
  label?: string
  size?: 'small' | 'large'
  count?: Binding<number>
  footer?: Child
  onPick?(index: number): void
}

/** One of many. */
export function Part${at}({ label = '${word}', size, count, footer, onPick${at % 4 ? '' : ', ...rest'} }: Part${at}Props) {
  const [isOpen, setOpen] = useState(false)
  return (
    <div class={['part${at}', size]}>
      <button ${at % 4 ? 'onclick={() => setOpen(!isOpen)}' : '{...mergeProps({ onclick: () => setOpen(!isOpen) }, rest)}'}>{label} {count?.get()}</button>
      {isOpen && <ul>{[1, 2].map((index) => <li key={index} onclick={() => onPick?.(index)}>{index}</li>)}</ul>}
      {footer}${at % 10 ? `<Part${at - (at % 10)} />` : ''}
    </div>
  )
}
`

function writeLibrary(count) {
  const folder = join(import.meta.dirname, `.built/parts-${count}`)
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const write = (name, text) => writeFileSync(join(folder, name), text)
  const all = [...Array(count).keys()]
  write('package.json', '{ "name": "parts", "vdtree": { "entry": "index.ts", "out": "dist" } }')
  write(
    'tsconfig.json',
    '{ "compilerOptions": { "strict": true, "types": [] }, "files": ["index.ts"] }',
  )
  write('index.ts', all.map((at) => `export * from './Part${at}'\n`).join(''))
  for (const at of all) {
    write(`Part${at}.tsx`, component(at, 'first'))
    write(`part${at}.css`, `.part${at} { order: ${at} }\n`)
  }
  return { folder, edit: (word) => write('Part1.tsx', component(1, word)) }
}

async function timeOf(work) {
  const start = performance.now()
  await work()
  return performance.now() - start
}

async function measure(count, rounds) {
  const { folder, edit } = writeLibrary(count)
  const start = (...flags) =>
    spawn(process.execPath, [BIN, 'build', ...flags], {
      cwd: folder,
      stdio: ['ignore', 'pipe', 'inherit'],
    })
  const [full, rebuilds] = [[], []]
  for (let round = 0; round < rounds; round++) {
    rmSync(join(folder, 'dist'), { recursive: true, force: true })
    full.push(
      await timeOf(async () => {
        const [code] = await once(start(), 'exit')
        if (code) throw new Error('The build has failed.')
      }),
    )
  }
  const watch = start('--watch')
  async function nextBuild() {
    let printed = ''
    while (!printed.includes('Waiting')) printed += await once(watch.stdout, 'data')
    if (!printed.includes('Wrote')) throw new Error('The build has failed.')
  }
  try {
    await nextBuild()
    for (let round = 0; round < rounds + 2; round++)
      rebuilds.push(await timeOf(() => (edit(`edit ${round}`), nextBuild())))
  } finally {
    watch.kill()
  }
  return { full: summarise(full), rebuild: summarise(rebuilds) }
}

export async function measureBuild(rounds = 3) {
  return { 20: await measure(20, rounds), 200: await measure(200, rounds) }
}
