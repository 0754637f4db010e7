// The options of a build: the flags, and then the "vdtree" field of package.json.

import { dirname, resolve } from 'node:path'
import { misuse, Problem, shown } from '../common/problem'
import { DEFAULT_TARGETS, faultOfTargets, TARGET_NAMES, type TargetName } from './targets'
import { findManifest } from './manifest'

export interface Flags {
  entry?: string
  out?: string
  targets?: string[]
  name?: string
  prefix?: string
  from?: string
  optimize?: boolean
  explain?: boolean
}

type Config = Omit<Flags, 'explain'> & { entries?: Record<string, string> }

export interface BuildOptions extends Pick<Flags, 'name' | 'prefix' | 'explain'> {
  entry: string
  /** Each entry's module by its name. The main one comes first, and has the empty name. */
  entries: Map<string, string>
  out: string
  targets: TargetName[]
  optimize: boolean
  /** The library is written in React. */
  isReact: boolean
}

const isText = (value: unknown): boolean => typeof value === 'string' && !!value
const isObject = (value: unknown): value is object =>
  !!value && typeof value === 'object' && !Array.isArray(value)

const FIELDS: Record<keyof Config, [isRight: (value: unknown) => boolean, kind: string]> = {
  entry: [isText, 'a path'],
  entries: [
    (value) => isObject(value) && Object.values(value).every(isText),
    'an object such as { "icons": "src/icons.ts" }',
  ],
  out: [isText, 'a path'],
  targets: [Array.isArray, 'a list such as ["react", "vue"]'],
  name: [isText, 'text'],
  prefix: [isText, 'text'],
  from: [(value) => value === 'react', '"react"'],
  optimize: [(value) => typeof value === 'boolean', 'true or false'],
}

/** The files and folders that a package has beside its entries. */
const TAKEN = [
  ...TARGET_NAMES,
  ...'assets cjs components css groups index jsx lib runtime server styles trees vdtree'.split(' '),
]

function faultOf(config: unknown): string | undefined {
  if (!isObject(config)) return '"vdtree" is an object of options.'
  for (const [field, value] of Object.entries(config)) {
    if (!Object.hasOwn(FIELDS, field))
      return `"${field}" is not an option of "vdtree". The options are ${Object.keys(FIELDS).join(', ')}.`
    const [isRight, kind] = FIELDS[field as keyof Config]
    if (!isRight(value)) return `"vdtree.${field}" is ${kind}, not ${JSON.stringify(value)}.`
  }
  const { entries = {}, targets } = config as Config
  for (const name of Object.keys(entries)) {
    if (!/^[a-z][a-z\d-]*(\/[a-z\d][a-z\d-]*)*$/.test(name))
      return `an entry's name is in lower case, as "icons" and "icons/solid" are, unlike "${name}".`
    if (TAKEN.includes(name.split('/')[0]!) || name.endsWith('/index'))
      return `the package needs the name "${name}" for itself. Give the entry another.`
  }
  return targets && faultOfTargets(targets, '"vdtree.targets"')
}

/** `inputs` gets the files that were read. With no entry among the flags, the package is the one around `folder`. */
export function readOptions(flags: Flags, inputs: Set<string>, folder = '.'): BuildOptions {
  const [path, { vdtree = {} }] = findManifest(
    resolve(flags.entry ? dirname(flags.entry) : folder),
    inputs,
  )
  const fault = faultOf(vdtree)
  if (fault) throw new Problem(`${shown(path!)}: ${fault}`)
  const config = vdtree as Config
  const [entry, out] = (['entry', 'out'] as const).map((name) =>
    flags[name] ? resolve(flags[name]) : config[name] && resolve(dirname(path!), config[name]),
  )
  if (!entry)
    misuse(
      'Give the module that exports the components, as in "vdtree build src/index.ts", or as "vdtree.entry" in package.json.',
    )
  if (!out)
    misuse(
      'Give the folder for the package, as in "--out dist", or as "vdtree.out" in package.json.',
    )
  const others = Object.entries(config.entries ?? {}).map(
    ([name, file]) => [name, resolve(dirname(path!), file)] as const,
  )
  const targets: readonly string[] = flags.targets ?? config.targets ?? DEFAULT_TARGETS
  return {
    entry,
    entries: new Map([['', entry], ...others]),
    out,
    targets: TARGET_NAMES.filter((name) => targets.includes(name)),
    name: flags.name ?? config.name,
    prefix: flags.prefix ?? config.prefix,
    optimize: flags.optimize ?? config.optimize ?? true,
    isReact: !!(flags.from ?? config.from),
    explain: flags.explain,
  }
}
