import { createState, type State } from 'vdtree'
import { describe, fail, type Instance, type Props } from 'vdtree/target'

type Cell = State<unknown>

/** A `$name` prop, with the export that it has found. */
export interface Injection {
  name: string
  how: unknown
  cell: Cell
}

/** The names that one element has exported or caught. Each exporter has its own cells, so a later export of a name changes nothing for those who have read an earlier one. */
export class Variables {
  private readonly exported = new Map<string, Cell>()
  private readonly visible = new Map<string, Cell>()
  /** What its descendants have exported since it was last called. */
  private readonly offered = new Map<string, Cell>()
  /** The element's `scope`. */
  private catches: readonly string[] = []

  constructor(
    private readonly outer: Variables | undefined,
    initial: object = {},
  ) {
    for (const [name, value] of Object.entries(initial)) this.visible.set(name, createState(value))
  }

  /** Starts a pass over the element, which sees only what is exported in it. */
  open(scope: unknown, owner: Instance): void {
    if (scope != null && typeof scope !== 'string')
      fail(`scope is a list of names such as "a,b", or "*", not ${describe(scope)}`, owner)
    this.catches = scope?.split(',').map((name) => name.trim()) ?? []
    this.visible.clear()
  }

  /** Stores a result as `exports` says. */
  export(exports: unknown, result: unknown, owner: Instance): void {
    if (exports == null) return
    const values: unknown =
      typeof exports === 'function'
        ? exports(result)
        : typeof exports === 'string'
          ? { [exports]: result }
          : null
    if (typeof values !== 'object' || !values)
      fail(
        `exports is a name, or a function that returns an object, and not ${describe(values ?? exports)}`,
        owner,
      )
    for (const [name, value] of Object.entries(values)) {
      const cell = this.exported.get(name) ?? createState(value)
      cell.set(value)
      this.exported.set(name, cell)
      this.visible.set(name, cell)
      this.outer?.offer(name, cell)
    }
  }

  /** The element is not called this time, so the descendants that it would run export the same again. */
  repeat(): void {
    for (const [name, cell] of this.offered) this.offer(name, cell)
  }

  forget(): void {
    this.offered.clear()
  }

  /** Finds what each `$name` among some props stands for. */
  inject(props: Props, owner: Instance): Injection[] {
    return Object.entries(props).flatMap(([prop, how]) => {
      if (prop[0] !== '$' || how == null || how === false) return []
      const name = prop.slice(1)
      if (how !== true && typeof how !== 'string' && typeof how !== 'function')
        fail(`${prop} takes another name or a function, not ${describe(how)}`, owner)
      const cell =
        this.outer?.find(name) ??
        fail(
          `nothing has exported "${name}", which is asked for as ${prop}`,
          owner,
          'Export it earlier, where a scope around this element catches it.',
        )
      return { name, how, cell }
    })
  }

  private offer(name: string, cell: Cell): void {
    this.offered.set(name, cell)
    if (this.catches.includes(name) || this.catches.includes('*')) this.visible.set(name, cell)
    else this.outer?.offer(name, cell)
  }

  private find(name: string): Cell | undefined {
    return this.visible.get(name) ?? this.outer?.find(name)
  }
}

/** The props that the injections bring. Read in a render, they make it follow the exports. */
export function injectedProps(injections: readonly Injection[]): object {
  const parts = injections.map(({ name, how, cell }) =>
    typeof how === 'function'
      ? how(cell.get())
      : { [how === true ? name : (how as string)]: cell.get() },
  )
  return Object.assign({}, ...parts)
}
