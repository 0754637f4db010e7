import {
  createMemo,
  createReaction,
  onCleanup,
  runWithOwner,
  sharedConfig,
  type Owner,
} from 'solid-js'
import { between, rangeFrom, useGuest, type GuestHost, type Range } from 'vdtree-border'
import { hydrateBetween, mountBefore, nodesOf, pause } from 'vdtree-dom/embed'
import type { Embedded, HostOptions } from 'vdtree-dom/embed'
import { flush, namespaceIn, queueRender, renderNow, type Scope } from 'vdtree/target'
import { adoptIf, isEmpty, type Contents } from './contents'
import { listen } from './events'
import { Group } from './group'
import { showGuest } from './guest'
import { optional } from './optional'
import { TREE_MARK, type PlaceOptions, type Source } from './place'
import { track } from './track'
import {
  afterInsertion,
  createKeyedRoot,
  createOwner,
  createTrigger,
  follow,
  isTwo,
} from './version'

export const isMade = (value: object): boolean => 'nodeType' in value

const printed = new Map<string, Comment>()

/** The comments around what a server has printed. Solid hydrates by keys on elements, and a tree may have none. */
function findServerRange(id: string): Range | undefined {
  if (id.startsWith('cl-')) return undefined
  if (!printed.get(id)?.isConnected) {
    const [keyed] = sharedConfig.registry?.values() ?? []
    const walker = document.createTreeWalker(
      keyed?.isConnected ? keyed.getRootNode() : document,
      NodeFilter.SHOW_COMMENT,
    )
    for (let node; (node = walker.nextNode() as Comment | null);)
      if (node.data.startsWith(TREE_MARK))
        printed.set(node.data.slice(TREE_MARK.length).split(' ')[0]!, node)
  }
  const start = printed.get(id)
  printed.delete(id)
  return start && rangeFrom(start)
}

/** Leaves each prop that has no content out, until something that it depends on changes. */
function watchEmpty(contents: Contents, known: string[], owner: Owner | null): void {
  const watchers = new Map<string, (read: () => void) => void>()
  function watch(name: string): void {
    const restore = (): void => void (contents.empty.delete(name) && contents.changed.pull())
    runWithOwner(owner, () => {
      if (!watchers.has(name)) watchers.set(name, createReaction(restore))
      watchers.get(name)!(() => isEmpty(contents.given[name]) && contents.empty.add(name))
    })
  }
  known.forEach(watch)
  // Not in the middle of the guest that this will remove.
  contents.onEmpty = (name) =>
    queueRender({ depth: 0, rerender: () => (watch(name), contents.changed.pull()) })
}

type Shown = [child: unknown, scope: Scope | undefined]

/** A tree among Solid's nodes. It renders at once, as Solid's components do, and is paused until it is in the page. */
class Place {
  readonly group: Group
  private readonly owner = createOwner()
  private readonly failed = createTrigger()
  private readonly options: HostOptions & GuestHost<Source>
  private failure: { error: unknown } | undefined
  private root: Embedded | undefined
  private shown: Shown | undefined
  private resume: (() => void) | undefined
  private isPausing = false

  constructor(
    private readonly id: string,
    private readonly server: Range | undefined,
  ) {
    this.group = new Group(server?.[1] ?? new Comment())
    const given = (): unknown => (this.shown![0] as { props?: unknown } | undefined)?.props
    this.options = {
      adopt: (child) => adoptIf(child, isMade),
      listen,
      onError: (error) => ((this.failure = { error }), this.failed.pull()),
      track: (instance) => {
        this.group.beforeRender()
        const stop = track(instance, this.owner)
        return () => void (this.isPausing || stop())
      },
      showGuest: (source, args, lent) =>
        useGuest(
          args,
          lent,
          (showing) => showGuest(source, showing, this.owner, this.group, given),
          optional,
        ),
    }
  }

  read(): ChildNode[] {
    this.failed.read()
    if (this.failure) throw this.failure.error
    return this.group.read()
  }

  show(next: Shown): void {
    this.shown = next
    if (!this.root) return this.start()
    if (this.resume) return
    this.group.gather()
    this.attempt(() => this.root!.update(...next))
    this.group.check()
    // Effects wait until Solid has inserted new nodes again, which would close a dialog that one has opened.
    if (!this.group.isChanging) flush()
  }

  /** Solid has put the nodes in their place. */
  onInserted(): void {
    const { group, resume, root } = this
    group.settle()
    if (resume) {
      this.resume = undefined
      resume()
      group.gather()
      // Only now is it known that the elements are not HTML.
      if (!this.server && namespaceIn(group.end.parentNode!) !== 'html')
        this.attempt(() => (root!.unmount(), this.mount()))
      this.show(this.shown!)
    } else flush()
  }

  destroy(): void {
    this.group.gather()
    renderNow(() => (this.resume?.(), this.root?.unmount()))
    this.group.stop()
  }

  private start(): void {
    const { group, server } = this
    // Solid 2 pairs its texts with the server's nodes by their number.
    const printed = server && isTwo() ? [server[0], ...between(server)] : undefined
    group.gather()
    renderNow(() => {
      if (server)
        this.root = hydrateBetween(
          this.shown![0],
          server,
          { ...this.options, id: `v${this.id}` },
          this.shown![1],
        )
      else this.mount()
      this.isPausing = true
      this.resume = pause(this.root!, { onlyEffects: !!server })
      this.isPausing = false
    })
    group.start(() => [...(server?.slice(0, 1) ?? []), ...nodesOf(this.root!)], printed)
    group.changed.pull()
  }

  private mount(): void {
    this.root = mountBefore(this.shown![0], this.group.end, this.options, this.shown![1])
  }

  private attempt(work: () => void): void {
    try {
      renderNow(work)
    } catch (error) {
      this.options.onError!(error)
    }
  }
}

export function createPlace({ id, child, scope, contents }: PlaceOptions): unknown {
  const server = findServerRange(id)
  let dispose: (() => void) | undefined
  onCleanup(() => dispose?.())
  return createKeyedRoot(server && `${id}p`, (stop) => {
    dispose = stop
    const place = new Place(id, server)
    const [, ...empty] = server?.[0].nodeValue!.split(' ') ?? []
    if (contents) watchEmpty(contents, empty, createOwner())
    const shown = createMemo((): Shown => [child(), scope()])
    follow(shown, (next) => place.show(next))
    afterInsertion(
      () => place.group.changed.read(),
      () => place.onInserted(),
    )
    onCleanup(() => place.destroy())
    return () => place.read()
  })
}
