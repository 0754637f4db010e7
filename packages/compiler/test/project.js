import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, relative } from 'node:path'
import { onTestFinished } from 'vitest'

const BIN = join(import.meta.dirname, '../bin/vdtree.js')

/** A project in a folder whose path has spaces, with the checkout's packages installed. */
export function createProject(files) {
  const root = mkdtempSync(join(tmpdir(), 'vdtree my project '))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  symlinkSync(join(import.meta.dirname, '../../../node_modules'), join(root, 'node_modules'))

  function start(...args) {
    const child = spawn(process.execPath, [BIN, ...args], { cwd: root })
    const printed = { stdout: '', stderr: '' }
    for (const name in printed) child[name].on('data', (chunk) => (printed[name] += chunk))
    return { child, printed }
  }

  const project = {
    root,
    start,
    write(changes) {
      for (const [name, text] of Object.entries(changes)) {
        mkdirSync(dirname(join(root, name)), { recursive: true })
        writeFileSync(join(root, name), text)
      }
    },
    /** The text of each file in a folder, by its path. */
    read: (folder) =>
      Object.fromEntries(
        readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
          .filter((entry) => entry.isFile())
          .map((entry) => join(entry.parentPath, entry.name))
          .map((path) => [relative(join(root, folder), path), readFileSync(path, 'utf8')]),
      ),
    async vdtree(...args) {
      const { child, printed } = start(...args)
      const [code] = await once(child, 'close')
      return { code, ...printed }
    },
  }
  project.write({ 'package.json': '{ "name": "my-ui", "version": "1.2.3" }', ...files })
  return project
}
