import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, isAbsolute, join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { Problem, shown } from '../common/problem'
import { readJson } from '../read/text'

/** Lists the files of the last build, which are the only ones that the next may replace or remove. */
const RECORD = '.vdtree-build.json'

/** The files of the last build. Throws if the folder holds something else instead. */
export function readRecord(out: string): string[] {
  const stats = statSync(out, { throwIfNoEntry: false })
  if (!stats) return []
  if (!stats.isDirectory()) throw new Problem(`${shown(out)} is a file. Give --out a folder.`)
  const record = join(out, RECORD)
  if (!existsSync(record)) {
    if (readdirSync(out).every((name) => /^(\.DS_Store|\.git.*|\.vdtree-.*)$/.test(name))) return []
    throw new Problem(
      `${shown(out)} holds files that "vdtree build" did not write. Give --out a new or empty folder.`,
    )
  }
  const files = readJson<{ files?: unknown } | null>(record)?.files
  const isInside = (path: unknown): boolean =>
    typeof path === 'string' && !!path && !isAbsolute(path) && !path.split(/[\\/]/).includes('..')
  if (!Array.isArray(files) || !files.every(isInside))
    throw new Problem(`${shown(record)} is damaged. Delete ${shown(out)}, and build again.`)
  return files as string[]
}

/** By a rename, so that it is never half written. */
function writeRecord(out: string, staging: string, files: Iterable<string>): void {
  writeFileSync(join(staging, RECORD), `${JSON.stringify({ files: [...files].sort() }, null, 2)}\n`)
  renameSync(join(staging, RECORD), join(out, RECORD))
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Removes the staging folders of builds that were killed. */
function removeStale(out: string): void {
  for (const entry of readdirSync(out, { withFileTypes: true })) {
    const found = entry.isDirectory() && /^\.vdtree-(?:(\d+)-)?[a-z\d]{6}$/i.exec(entry.name)
    if (found && (!found[1] || +found[1] === process.pid || !isRunning(+found[1])))
      rmSync(join(out, entry.name), { recursive: true, force: true })
  }
}

function removeWithEmptyFolders(out: string, path: string): void {
  rmSync(join(out, path), { force: true })
  for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) {
    if (!existsSync(join(out, folder)) || readdirSync(join(out, folder)).length) return
    rmdirSync(join(out, folder))
  }
}

function holds(path: string, content: string | Buffer): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false })
  const isAsLong = stats?.isFile() && stats.size === Buffer.byteLength(content)
  return !!isAsLong && readFileSync(path).equals(Buffer.from(content))
}

function replace(out: string, files: Map<string, string | Buffer>): void {
  const previous = new Set(readRecord(out))
  for (const path of files.keys()) {
    if (!previous.has(path) && lstatSync(join(out, path), { throwIfNoEntry: false }))
      throw new Problem(
        `${shown(join(out, path))} is in the way, and "vdtree build" did not write it. Move it.`,
      )
  }
  mkdirSync(out, { recursive: true })
  removeStale(out)
  // Everything is written before anything is replaced, so a full disk leaves the last build whole.
  const staging = mkdtempSync(join(out, `.vdtree-${process.pid}-`))
  try {
    // A consumer's dev server then hears only of what has changed.
    const paths = [...files.keys()].filter((path) => !holds(join(out, path), files.get(path)!))
    paths.forEach((path, index) => writeFileSync(join(staging, `${index}`), files.get(path)!))
    writeRecord(out, staging, new Set([...previous, ...paths]))
    // First, since a file system may take an old name and a new one for the same.
    for (const path of previous) if (!files.has(path)) removeWithEmptyFolders(out, path)
    paths.forEach((path, index) => {
      mkdirSync(dirname(join(out, path)), { recursive: true })
      renameSync(join(staging, `${index}`), join(out, path))
    })
    writeRecord(out, staging, files.keys())
  } finally {
    rmSync(staging, { recursive: true, force: true })
  }
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/**
 * Puts a package in the place of the last one. Whatever else the user has put in the folder stays.
 * Ctrl-C takes effect once all is in place.
 */
export async function writeOutput(out: string, files: Map<string, string | Buffer>): Promise<void> {
  let caught: NodeJS.Signals | undefined
  const hold = (signal: NodeJS.Signals): void => void (caught ??= signal)
  for (const signal of SIGNALS) process.on(signal, hold)
  try {
    replace(out, files)
  } finally {
    // Node tells of a signal between two of these.
    await setImmediate()
    await setImmediate()
    for (const signal of SIGNALS) process.off(signal, hold)
    if (caught) process.kill(process.pid, caught)
  }
}
