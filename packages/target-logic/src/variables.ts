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
  private readonly visible = new Map<string, Cell>()

  constructor(
    private readonly outer?: Variables,
    /** The element's `scope`. */
    private readonly catches: readonly string[] = [],
    private readonly exported = new Map<string, Cell>(),
    /** What its descendants have exported since it was last called. */
    private readonly offered = new Map<string, Cell>(),
  ) {}

  /** The names with which a run starts. */
  static of(initial: object = {}): Variables {
    const variables = new Variables()
    for (const [name, value] of Object.entries(initial))
      variables.visible.set(name, createState(value))
    return variables
  }

  /** The variables for a new pass, with none of the last pass's exports. Descendants that are still running keep the old ones. */
  reopen(outer: Variables, scope: unknown, owner: Instance): Variables {
    if (scope != null && typeof scope !== 'string')
      fail(`scope is a list of names such as "a,b", or "*", not ${describe(scope)}`, owner)
    const catches = scope?.split(',').map((name) => name.trim())
    return new Variables(outer, catches, this.exported, this.offered)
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

  /** Exports again what its descendants exported last time, for a pass in which the element is not called. */
  repeat(): void {
    for (const [name, cell] of this.offered) this.offer(name, cell)
  }

  /** The latest value of each name that its descendants have exported as far as here. */
  caught(): [name: string, value: unknown][] {
    return [...this.offered].map(([name, cell]) => [name, cell.get()])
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

/** The props that `$name` injects. Calling this in a render subscribes that render to the exports. */
export function injectedProps(injections: readonly Injection[]): object {
  const parts = injections.map(({ name, how, cell }) =>
    typeof how === 'function'
      ? how(cell.get())
      : { [how === true ? name : (how as string)]: cell.get() },
  )
  return Object.assign({}, ...parts)
}

export function isSameInjection(a: readonly Injection[], b: readonly Injection[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ cell, how }, index) => cell === b[index]!.cell && how === b[index]!.how)
  )
}

/** The props that are meant for an element's function, and not for the run. */
export function ownProps(props: Props): Props {
  return Object.fromEntries(
    Object.entries(props).filter(([name]) => !/^(\$|(children|exports|scope|onError)$)/.test(name)),
  )
}
