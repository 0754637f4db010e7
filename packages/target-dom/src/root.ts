import {
  batch,
  queueRender,
  raise,
  renderNow,
  rootNode,
  TreeNode,
  NO_PROPS,
  unhidden,
} from 'vdtree/target'
import type { AnyNode, Namespace, Scope } from 'vdtree/target'
import { changePage, DomInstance, type Host, type Show } from './component'
import { mend } from './mend'
import { mountContent } from './mount'
import { firstNode, Mounted } from './mounted'
import { unmount } from './patch'

/** What a framework that embeds a root can set. */
export type HostOptions = Partial<
  Omit<Host, 'document' | 'busy' | 'reported' | 'after' | 'guess' | 'gate'>
>

// On the global object, so that ids stay unique on a page with several bundles.
const ROOT_COUNT = /* @__PURE__ */ Symbol.for('vdtree.roots')

function nextRootId(): string {
  const page = globalThis as { [ROOT_COUNT]?: number }
  return `c${(page[ROOT_COUNT] = (page[ROOT_COUNT] ?? 0) + 1)}`
}

function adoptDomNode(child: unknown): AnyNode | undefined {
  // Not `instanceof`, which fails for the nodes of another frame.
  return typeof unhidden(Object(child) as Node).cloneNode === 'function'
    ? new TreeNode('host', child, NO_PROPS, undefined, undefined)
    : undefined
}

/** Shows a root's first output in `parent`, ahead of `before`. */
export function mountAt(parent: ParentNode, before: ChildNode | null): Show {
  return (instance, output) => {
    instance.mounted.children = mountContent(output, parent, before, instance, instance.namespace)
  }
}

/** A tree on the page. Its methods throw the first error that they cause and that nothing catches. */
export class Root {
  readonly mounted = new Mounted(rootNode(null), null)
  private readonly instance: DomInstance
  private errors: unknown[] | undefined

  constructor(
    document: Document,
    namespace: Namespace,
    options: HostOptions & Pick<Host, 'guess'> & { namespace?: Namespace } = {},
  ) {
    const host: Host = {
      ...options,
      document,
      id: options.id ?? nextRootId(),
      adopt: (child) => adoptDomNode(child) ?? options.adopt?.(child),
      onError: (error) =>
        this.errors?.length === 0 ? this.errors.push(error) : (options.onError ?? raise)(error),
    }
    this.instance = this.mounted.extra = new DomInstance(
      rootNode(null),
      undefined,
      host,
      this.mounted,
      options.namespace ?? namespace,
    )
  }

  /** The first render. If it fails, nothing of it stays. `settle: false` leaves refs and effects to the next flush. */
  start(child: unknown, show: Show, scope?: Scope, settle = true): void {
    try {
      this.run(() => {
        this.instance.update(rootNode(child), scope, show)
        if (this.errors!.length) return unmount(this.mounted)
        // The mark of an earlier root or of a host may be an empty text, which a translator drops.
        let after = unhidden(firstNode(this.mounted)).previousSibling
        while (after?.nodeType === 3 && !after.nodeValue) after = after.previousSibling
        this.instance.host.after = after
      }, settle)
    } catch (error) {
      this.unmount()
      throw error
    }
  }

  update(child: unknown, scope?: Scope): void {
    this.run(() => this.instance.update(rootNode(child), scope))
  }

  /** Its host has put its nodes in another parent. */
  moved(): void {
    const { after } = this.instance.host
    // A host that has removed them has taken its own mark too. The texts that are left are the page's.
    if (after?.nodeType !== 8 || after.parentNode) mend([this.mounted], this.instance)
  }

  unmount(): void {
    this.run(() => (this.moved(), unmount(this.mounted)))
  }

  private run(work: () => void, settle = true): void {
    const { host, released } = this.instance
    if (released) return
    // A component may call its own root, which cannot be diffed in the middle of a diff.
    if (host.busy) return queueRender({ depth: 0, rerender: () => this.run(work) })
    const outerErrors = this.errors
    const errors: unknown[] = (this.errors = [])
    const render = (): void => renderNow(() => changePage(host, work))
    try {
      if (settle) batch(render)
      else render()
    } finally {
      this.errors = outerErrors
    }
    if (errors.length) throw errors[0]
  }
}
