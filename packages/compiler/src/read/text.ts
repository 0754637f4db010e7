import ts from 'typescript'
import { readFileSync, statSync } from 'node:fs'
import { isUtf8 } from 'node:buffer'
import { Problem, shown } from '../common/problem'
import { withLineFeeds } from '../common/syntax'

/** The text of a file in UTF-8, or in UTF-16 with a byte-order mark. A code page is not guessed. */
export function readText(path: string): string | undefined {
  const text = withLineFeeds(ts.sys.readFile(path))
  const bad = text?.search(/[\ufffd\0]/) ?? -1
  if (bad < 0 || (text![bad] !== '\0' && isUtf8(readFileSync(path)))) return text
  throw notUtf8(path, text!, bad)
}

/** For a file that another tool reads, and would misread in silence. */
export function checkUtf8(path: string): void {
  const bytes = readFileSync(path)
  const text = bytes.toString()
  if (!isUtf8(bytes) || bytes.includes(0)) throw notUtf8(path, text, text.search(/[\ufffd\0]/))
}

function notUtf8(path: string, text: string, position: number): Problem {
  const line = text.slice(0, position).split('\n').length
  return new Problem(`${shown(path)}:${line}: this is not UTF-8 text. Save the file as UTF-8.`)
}

export function readJson<T>(path: string): T {
  // npm takes no other encoding.
  checkUtf8(path)
  const text = readText(path)!
  try {
    return JSON.parse(text) as T
  } catch (error) {
    const { message } = error as Error
    const position = /position (\d+)/.exec(message)?.[1]
    const line = position ? `:${text.slice(0, +position).split('\n').length}` : ''
    const cause = /^\s*\/[/*]/m.test(text) ? 'JSON has no comments.' : message
    throw new Problem(`${shown(path)}${line}: this is not JSON. ${cause}`)
  }
}

/** A text that changes whenever one of some files does. */
export const stampOf = (files: string[]): string =>
  files.map((file) => statSync(file, { throwIfNoEntry: false })?.ctimeMs).join()
