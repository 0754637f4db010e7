import type ts from 'typescript'
import type { Shape } from './model'

/** Style props share a few very large types, which must not be walked again for each prop of each component. */
export class ShapeCache {
  private readonly ids = new Map<ts.Type, number>()
  private readonly shapes = new Map<string, Shape | undefined>()

  constructor(private readonly find: (members: ts.Type[], depth: number) => Shape | undefined) {}

  of(all: readonly ts.Type[], depth: number): Shape | undefined {
    const { ids, shapes } = this
    const members = [...new Set(all)]
    const key = `${depth} ${members.map((type) => ids.get(type) ?? ids.set(type, ids.size).get(type))}`
    if (!shapes.has(key)) shapes.set(key, this.find(members, depth))
    return shapes.get(key)
  }
}
