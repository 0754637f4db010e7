import { Instance, queueRender, raise, rootNode, TreeNode, type Scope } from 'vdtree/target'
import type { Outlet } from './outlet'

/** Runs a hook for a component of a host that sets its components up once. */
export class HookInstance extends Instance {
  private outlet: Outlet | undefined

  /** `rerender` must make the host call `run` again, and `commit` once it has rendered. */
  constructor(
    private readonly hostId: string,
    private readonly rerender: () => void,
  ) {
    super(rootNode(null), undefined)
  }

  /** The host's component stands in this content of a tree. */
  enter(outlet: Outlet | undefined): void {
    ;(this.outlet = outlet)?.listeners.add(this.again)
  }

  /** The hook's result, in a new box, so that the host never takes one run for the last. */
  run<T>(hook: () => T, scope: Scope | undefined = this.outlet?.scope): [T] {
    this.accept(new TreeNode('component', () => [hook()], {}, undefined, undefined), scope)
    this.render()
    return this.output as [T]
  }

  override id(): string {
    return this.hostId
  }

  override get name(): string {
    return ''
  }

  override release(): void {
    this.outlet?.listeners.delete(this.again)
    super.release()
  }

  protected schedule(): void {
    const { outlet, again } = this
    queueRender({
      depth: outlet?.depth ?? 0,
      rerender: () => outlet?.hold(again) || this.rerender(),
    })
  }

  private readonly again = (): void => this.schedule()

  protected uncaught(error: unknown): void {
    raise(error)
  }
}

/**
 * The members of a hook's result, if it is a plain object or a tuple, for a consumer to take apart.
 * A function calls the latest version of itself; `describe` makes any other member follow.
 */
export function membersOf(
  read: () => unknown,
  describe: (read: () => unknown) => PropertyDescriptor,
): PropertyDescriptorMap {
  const first = read()
  const members: PropertyDescriptorMap = {}
  const isTuple = Array.isArray(first)
  if (!first || (!isTuple && Object.getPrototypeOf(first) !== Object.prototype)) return members
  for (const [name, value] of Object.entries(first)) {
    const latest = (): unknown => (read() as Record<string, unknown> | undefined)?.[name]
    members[name] =
      typeof value === 'function'
        ? { value: (...args: unknown[]) => (latest() as typeof value)(...args) }
        : describe(latest)
  }
  if (isTuple) {
    members.length = { value: first.length }
    members[Symbol.iterator] = { value: Array.prototype.values }
  }
  return members
}
