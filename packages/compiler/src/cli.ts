import { readFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { report } from './report'
import { waitForChange } from './watch'
import { misuse, Problem } from './common/problem'
import type { Flags } from './read/options'
import { faultOfTargets, TARGET_NAMES } from './read/targets'

const HELP = `Usage: vdtree build <entry> --out <dir> [options]
       vdtree init <folder>

"build" compiles a module of components into one package, with an export for each target.
What the command line leaves out, it reads from "vdtree" in package.json.
"init" starts a library in a new or empty folder.

Options:
  --out <dir>        Where the package goes: a new or empty folder, or an earlier output.
  --targets <list>   Some of ${TARGET_NAMES.join(',')}. By default, all but the last two.
  --name <name>      The package's name. By default, that of the nearest package.json, or of init's folder.
  --prefix <prefix>  Starts the custom elements' names. By default, the package's name.
  --from react       The library is written in React. Every other target runs it on vdtree.
  --no-optimize      Leaves JSX as ordinary calls, and gives each component the whole run time.
  --explain          Lists each component's size in each host, and what has not been compiled.
  --watch            Builds again whenever a source changes.
  -h, --help         Prints this text.
  -v, --version      Prints the version.`

const FLAGS = {
  out: { type: 'string' },
  targets: { type: 'string' },
  name: { type: 'string' },
  prefix: { type: 'string' },
  from: { type: 'string' },
  'no-optimize': { type: 'boolean' },
  explain: { type: 'boolean' },
  watch: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

function readTargets(list: string | undefined): string[] | undefined {
  const names = list
    ?.split(',')
    .map((name) => name.trim().toLowerCase())
    .filter(Boolean)
  const fault = names && faultOfTargets(names, '--targets')
  return fault ? misuse(fault) : names
}

/** Prints what is wrong with the user's input, and returns the exit code. Anything else is our own fault. */
function complain(error: unknown): 1 {
  const isOfSystem = error instanceof Error && 'syscall' in error
  if (!(error instanceof Problem) && !isOfSystem) throw error
  console.error((error as Error).message)
  return 1
}

async function runBuilds(flags: Flags, isWatching: boolean): Promise<number> {
  // TypeScript takes a second to load, which a wrong command line need not wait for.
  const { build } = await import('./build')
  for (;;) {
    const inputs = new Set<string>()
    const start = Date.now()
    const code = await build(flags, inputs).then((result) => {
      for (const warning of new Set(result.warnings)) console.error(warning)
      console.log(report(result))
      if (result.explanation) console.log(`\n${result.explanation}`)
      return 0
    }, complain)
    if (!isWatching || !inputs.size) return code
    console.log('Waiting for changes…')
    await waitForChange(inputs, start, code !== 0)
  }
}

async function run(args: string[]): Promise<number> {
  let parsed
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    misuse((error as Error).message.replace(/\. To specify[^]*/, '.'))
  }
  const { help, version, watch = false, targets, 'no-optimize': isPlain, ...rest } = parsed.values
  const [command, path, extra] = parsed.positionals
  const say = (text: string): 0 => (console.log(text), 0)
  if (help) return say(HELP)
  if (version)
    return say(
      JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version,
    )
  if (command !== 'build' && command !== 'init')
    misuse(
      `${command ? `"${command}" is not a command` : 'Give a command'}. There are "build" and "init".`,
    )
  if (extra)
    misuse(
      `"${extra}" is one path too many. Is one missing its quotes? Further entries go in "vdtree.entries" in package.json.`,
    )
  if (rest.from !== undefined && rest.from !== 'react')
    misuse(
      `--from takes only "react", not "${rest.from}". Leave it out for a library that is written with vdtree.`,
    )
  if (command === 'build')
    return runBuilds(
      {
        ...rest,
        entry: path,
        targets: readTargets(targets),
        optimize: isPlain ? false : undefined,
      },
      watch,
    )

  const other = Object.keys(parsed.values).find((flag) => flag !== 'name' && flag !== 'from')
  if (other) misuse(`--${other} is an option of "build", not of "init".`)
  if (!path) misuse('Give the folder for the library, as in "vdtree init my-ui".')
  return say((await import('./init')).init(path, rest.name, !!rest.from))
}

/** Runs the command line, and returns the exit code. */
export function main(args: string[]): Promise<number> {
  return run(args).catch(complain)
}
