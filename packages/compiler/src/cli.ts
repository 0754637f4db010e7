import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import type { BuildOptions } from './packaging/build'
import { report } from './packaging/report'
import { waitForChange } from './packaging/watch'
import { Problem } from './problem'
import { TARGET_NAMES, type TargetName } from './targets/names'

const NAMES: readonly string[] = TARGET_NAMES

const HELP = `Usage: vdtree build <entry> --out <dir> [options]

Compiles a module of components into one package, with an export for each target.

Options:
  --out <dir>        Where the package goes: a new or empty folder, or an earlier output.
  --targets <list>   Some of ${NAMES.join(',')}. All by default.
  --name <name>      The package's name. By default, that of the nearest package.json.
  --prefix <prefix>  Starts the custom elements' names. By default, the package's name.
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
  'no-optimize': { type: 'boolean' },
  explain: { type: 'boolean' },
  watch: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const

function misuse(message: string): never {
  throw new Problem(`${message}\nRun "vdtree --help" for the usage.`)
}

function readTargets(list: string | undefined): TargetName[] {
  const names =
    list
      ?.split(',')
      .map((name) => name.trim().toLowerCase())
      .filter(Boolean) ?? NAMES
  const unknown = names.find((name) => !NAMES.includes(name))
  if (unknown || !names.length)
    misuse(
      `"${unknown ?? list}" in --targets is not a target. The targets are ${NAMES.join(', ')}.`,
    )
  return NAMES.filter((name) => names.includes(name)) as TargetName[]
}

function readArguments(args: string[]): string | (BuildOptions & { watch?: boolean }) {
  let parsed
  try {
    parsed = parseArgs({ args, options: FLAGS, allowPositionals: true })
  } catch (error) {
    misuse((error as Error).message.replace(/\. To specify[^]*/, '.'))
  }
  const { help, version, out, targets, 'no-optimize': isPlain, ...rest } = parsed.values
  const [command, entry, extra] = parsed.positionals
  if (help) return HELP
  if (version)
    return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version
  if (command !== 'build')
    misuse(command ? `"${command}" is not a command. The only one is "build".` : 'Give a command.')
  if (!entry)
    misuse('Give the module that exports the components, as in "vdtree build src/index.ts".')
  if (extra)
    misuse(`A library has one entry, so "${extra}" is one too many. Is a path missing its quotes?`)
  if (!out) misuse('Give the folder for the package, as in "--out dist".')
  return {
    ...rest,
    entry: resolve(entry),
    out: resolve(out),
    targets: readTargets(targets),
    optimize: !isPlain,
  }
}

/** Prints what is wrong with the user's input, and returns the exit code. Anything else is our own fault. */
function complain(error: unknown): 1 {
  const isOfSystem = error instanceof Error && 'syscall' in error
  if (!(error instanceof Problem) && !isOfSystem) throw error
  console.error((error as Error).message)
  return 1
}

/** Runs the command line, and returns the exit code. */
export async function main(args: string[]): Promise<number> {
  let options
  try {
    options = readArguments(args)
  } catch (error) {
    return complain(error)
  }
  if (typeof options === 'string') return (console.log(options), 0)

  // TypeScript takes a second to load, which a wrong command line need not wait for.
  const { build } = await import('./packaging/build')
  for (;;) {
    const inputs = new Set([options.entry])
    const start = Date.now()
    const code = await build(options, inputs).then((result) => {
      for (const warning of new Set(result.warnings)) console.error(warning)
      console.log(report(result, options.out))
      if (result.explanation) console.log(`\n${result.explanation}`)
      return 0
    }, complain)
    if (!options.watch) return code
    console.log('Waiting for changes…')
    await waitForChange(inputs, start, code !== 0)
  }
}
