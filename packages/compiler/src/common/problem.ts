import { relative } from 'node:path'

/** Something wrong with the user's input. Its message is all that they need to see. */
export class Problem extends Error {}

/** A path as the user would type it. */
export function shown(path: string): string {
  return relative(process.cwd(), path) || '.'
}

/** A mistake on the command line. */
export function misuse(message: string): never {
  throw new Problem(`${message}\nRun "vdtree --help" for the usage.`)
}
