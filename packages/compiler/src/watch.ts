import { statSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout } from 'node:timers/promises'

const INTERVAL = 150

const changedAt = (path: string): number | undefined =>
  statSync(path, { throwIfNoEntry: false })?.ctimeMs

/**
 * Resolves once an input has changed since the build that read it began. It polls, which works
 * with editors that save by renaming, and on any file system.
 */
export async function waitForChange(
  inputs: Set<string>,
  since: number,
  hasFailed: boolean,
): Promise<void> {
  // The cure for a failure may be a file that nothing names, such as one of declarations.
  const paths = [
    ...new Set(
      [...inputs].flatMap((path) => (hasFailed && changedAt(path) ? [path, dirname(path)] : path)),
    ),
  ]
  const before = paths.map(changedAt)
  // A time in the future comes from another machine's clock, not from an edit.
  if (
    before.some(
      (time = 0, index) => time > since && time <= Date.now() && inputs.has(paths[index]!),
    )
  )
    return
  do await setTimeout(INTERVAL)
  while (paths.every((path, index) => changedAt(path) === before[index]))
  // An editor may save several files at once.
  await setTimeout(INTERVAL / 3)
}
