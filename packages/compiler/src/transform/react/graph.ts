// The top-level names of React's copies once they are bundled, and what each refers to.

import ts from 'typescript'
import { importedBy, type Files } from '../../common/files'
import { namesIn, readModule, type Module } from '../../describe/reach'
import { subjectOf } from '../effects'
import { isCopy } from './copies'

/** A top-level name, with the path of its module. */
export type Name = `${string} ${string}`

export const partsOf = (name: Name): [path: string, local: string] =>
  [name.slice(0, name.indexOf(' ')), name.slice(name.indexOf(' ') + 1)] as const

export class Copies {
  readonly modules = new Map<string, Module>()
  private readonly references = new Map<Name, Name[]>()

  constructor(files: Files) {
    for (const [path, text] of files)
      if (isCopy(path)) this.modules.set(path, readModule(path, text))
  }

  /** The declarations behind an export. One from another package is named by its specifier. */
  exported(path: string, name: string, seen = new Set<string>()): Name[] {
    const module = this.modules.get(path)
    if (!module) return [`${path} ${name}`]
    if (seen.size === seen.add(`${path} ${name}`).size) return []
    const locals = name === '*' ? [...module.exports.values()] : [module.exports.get(name) ?? '']
    return locals.flatMap((local) => this.resolve(path, local, seen))
  }

  private resolve(path: string, local: string, seen?: Set<string>): Name[] {
    const { imports, declarations } = this.modules.get(path)!
    const [from, name] = imports.get(local) ?? []
    if (from) return this.exported(importedBy(path, from) ?? from, name!, seen)
    return declarations.has(local) ? [`${path} ${local}`] : []
  }

  namesIn(path: string, node: ts.Node): Name[] {
    const { names, imported } = namesIn(node)
    return [
      ...[...names].flatMap((local) => this.resolve(path, local)),
      ...imported.flatMap((from) => this.exported(importedBy(path, from) ?? from, '*')),
    ]
  }

  /** Its declaration, and the statements that complete it, as `Tabs.List = List` does. */
  nodesOf(name: Name): ts.Node[] {
    const [path, local] = partsOf(name)
    const { declarations, effects = [] } = this.modules.get(path) ?? {}
    const completing = effects.filter((node) => subjectIn(node) === local)
    return [...(declarations?.get(local) ?? []), ...completing]
  }

  referencesOf(name: Name): Name[] {
    if (!this.references.has(name))
      this.references.set(
        name,
        this.nodesOf(name).flatMap((node) => this.namesIn(partsOf(name)[0], node)),
      )
    return this.references.get(name)!
  }

  reach(start: Name[]): Set<Name> {
    const all = new Set(start)
    for (const name of all) for (const other of this.referencesOf(name)) all.add(other)
    return all
  }
}

export const subjectIn = (node: ts.Node): string | undefined =>
  ts.isExpressionStatement(node) ? subjectOf(node.expression) : undefined
