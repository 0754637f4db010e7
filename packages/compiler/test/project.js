import { fork, spawn, spawnSync } from 'node:child_process'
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
import { expect, onTestFinished } from 'vitest'

const BIN = join(import.meta.dirname, '../bin/vdtree.js')

/** Shared by the tests of a file, and ends with their process. */
let builder

/** A project in a folder whose path has spaces, with the checkout's packages installed. */
export function createProject(files, onEnd = onTestFinished) {
  const outer = mkdtempSync(join(tmpdir(), 'vdtree my project '))
  onEnd(() => rmSync(outer, { recursive: true, force: true }))
  // Above the project, so that a test can install into the project's own `node_modules`.
  symlinkSync(join(import.meta.dirname, '../../../node_modules'), join(outer, 'node_modules'))
  const root = join(outer, 'project')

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
    /** Runs the command in a new process. */
    async vdtree(...args) {
      const { child, printed } = start(...args)
      const [code] = await once(child, 'close')
      return { code, ...printed }
    },
    /** Gives what `vdtree build` does, but sooner. */
    async tryBuild(...args) {
      builder ??= fork(join(import.meta.dirname, 'builder.js'), { execArgv: [] })
      builder.send({ root, args })
      return (await once(builder, 'message'))[0]
    },
    /** Builds, and expects no complaint. */
    async build(...args) {
      const { code, stderr } = await project.tryBuild(...args)
      expect([code, stderr]).toEqual([0, ''])
    },
    /** What a command prints, on both streams. */
    run(command, ...args) {
      const env = { PATH: `${join(outer, 'node_modules/.bin')}:${process.env.PATH}`, NO_COLOR: '1' }
      const { stdout, stderr } = spawnSync(command, args, { cwd: root, env, encoding: 'utf8' })
      return (stdout + stderr).trim()
    },
    node: (script) => project.run(process.execPath, '--input-type=module', '-e', script),
  }
  project.write({ 'package.json': '{ "name": "my-ui", "version": "1.2.3" }', ...files })
  return project
}

/** Loading every type in the checkout would be most of each build. */
export const NO_TYPES = {
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "types": [] } }',
}

export const asWindows = (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`
