import { stat } from 'node:fs/promises'
import { isAbsolute, join, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, fail } from 'vdtree/target'

const EXTENSIONS = ['.js', '.mjs', '.cjs']

/** The folder of each namespace. The default one has the empty name. */
export type Folders = Map<string, string>

export function toFolder(path: string | URL): string {
  if (path instanceof URL) return resolve(fileURLToPath(path))
  return typeof path === 'string' && path
    ? resolve(path)
    : fail(`a views folder is a path or a file URL, not ${describe(path)}`)
}

export function isInside(folder: string, file: string): boolean {
  const path = relative(folder, file)
  return path !== '' && path.split(sep)[0] !== '..' && !isAbsolute(path)
}

/** The files that a name may stand for, in order. */
function candidates(name: string, folders: Folders): string[] {
  if (typeof name !== 'string') fail(`a view's name is a string, not ${describe(name)}`)
  // An absolute path has no namespace, though it may have a colon, and can be in any of the folders.
  const [, namespace = '', path] = isAbsolute(name)
    ? [name, '', name]
    : /^(?:([^:]+):)?([^]*)$/.exec(name)!
  const folder =
    folders.get(namespace) ??
    fail(
      `the view ${describe(name)} names an unknown namespace; there are: ${[...folders.keys()].filter(Boolean).join(', ') || 'none'}`,
    )
  const file = resolve(folder, path!)
  const allowed = isAbsolute(name) ? [...folders.values()] : [folder]
  const isOdd =
    path!.includes('\0') || (path!.includes('\\') && !(sep === '\\' && isAbsolute(path!)))
  if (isOdd || !allowed.some((one) => isInside(one, file)))
    fail(`the view ${describe(name)} is outside its folder`)
  if (EXTENSIONS.some((extension) => file.endsWith(extension))) return [file]
  return [file, join(file, 'index')].flatMap((base) =>
    EXTENSIONS.map((extension) => base + extension),
  )
}

async function isFile(path: string): Promise<boolean> {
  try {
    return (await stat(path)).isFile()
  } catch (error) {
    // Any other error, such as a missing permission, is not a miss.
    if (/^(ENOENT|ENOTDIR|ENAMETOOLONG)$/.test((error as NodeJS.ErrnoException).code ?? ''))
      return false
    throw error
  }
}

/** The file of the first of these views that exists. */
export async function findView(names: readonly string[], folders: Folders): Promise<string> {
  const files = names.flatMap((name) => candidates(name, folders))
  for (const file of files) if (await isFile(file)) return file
  return fail(
    `there is no view ${names.map(describe).join(' or ') || 'in an empty list'}`,
    undefined,
    `Looked for:\n${files.join('\n')}`,
  )
}
