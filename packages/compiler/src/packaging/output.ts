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
import { Problem, shown } from '../problem'
import { readJson } from '../project/text'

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

function writeRecord(out: string, files: Iterable<string>): void {
  writeFileSync(join(out, RECORD), `${JSON.stringify({ files: [...files].sort() }, null, 2)}\n`)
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

/** Puts a package in the place of the last one. Whatever else the user has put in the folder stays. */
export function writeOutput(out: string, files: Map<string, string | Buffer>): void {
  const previous = new Set(readRecord(out))
  for (const path of files.keys()) {
    if (!previous.has(path) && lstatSync(join(out, path), { throwIfNoEntry: false }))
      throw new Problem(
        `${shown(join(out, path))} is in the way, and "vdtree build" did not write it. Move it.`,
      )
  }
  mkdirSync(out, { recursive: true })
  // Everything is written before anything is replaced, so a full disk leaves the last build whole.
  const staging = mkdtempSync(join(out, '.vdtree-'))
  try {
    // A consumer's dev server then hears only of what has changed.
    const paths = [...files.keys()].filter((path) => !holds(join(out, path), files.get(path)!))
    paths.forEach((path, index) => writeFileSync(join(staging, `${index}`), files.get(path)!))
    writeRecord(out, new Set([...previous, ...paths]))
    // First, since a file system may take an old name and a new one for the same.
    for (const path of previous) if (!files.has(path)) removeWithEmptyFolders(out, path)
    paths.forEach((path, index) => {
      mkdirSync(dirname(join(out, path)), { recursive: true })
      renameSync(join(staging, `${index}`), join(out, path))
    })
    writeRecord(out, files.keys())
  } finally {
    rmSync(staging, { recursive: true, force: true })
  }
}
