// What belongs to React, for a library that is written in it.
import { join } from 'node:path'
import type ts from 'typescript'
import { findInstalled } from './installed'
import { dependenciesOf, packageOf, type Manifest } from './manifest'
import { readJson } from './text'

export const isOfReact = (specifier: string): boolean => /^react(-dom)?$/.test(packageOf(specifier))

/** Whether a symbol is declared by React's types alone. */
export function isReactsOwn({ declarations = [] }: ts.Symbol): boolean {
  return (
    declarations.length > 0 &&
    declarations.every((at) => /@types[/+-]react(-dom)?[/@-]/.test(at.getSourceFile().fileName))
  )
}

export function isReactElement(type: ts.Type): boolean {
  return ['type', 'props', 'key'].every((name) => {
    const member = type.getProperty(name)
    return !!member && isReactsOwn(member)
  })
}

/** Returns the function that tells whether the package in a folder depends on React, however indirectly. */
export function reactUsers(): (folder: string) => boolean {
  const known = new Map<string, boolean>()
  function usesReact(folder: string, seen: Set<string>): boolean {
    if (known.has(folder) || seen.size === seen.add(folder).size) return !!known.get(folder)
    const path = join(folder, 'package.json')
    const names = Object.keys(dependenciesOf(readJson<Manifest>(path)))
    const folders = (): string[] => names.flatMap((name) => findInstalled(name, path) ?? [])
    return names.some(isOfReact) || folders().some((other) => usesReact(other, seen))
  }
  return (folder) => known.set(folder, usesReact(folder, new Set())).get(folder)!
}
