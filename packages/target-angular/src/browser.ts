import {
  rangeFrom,
  useGuest,
  useLoan,
  type Guest,
  type GuestHost,
  type Lenient,
  type Showing,
} from 'vdtree-border'
import {
  hydrateBetween,
  mountBefore,
  pause,
  type Embedded,
  type HostOptions,
} from 'vdtree-dom/embed'
import { flush, renderNow, type Scope } from 'vdtree/target'
import { adopt, type Source } from './guests'
import { useHost, type HostTaker } from './on-host'
import { TREE_MARK, type Place, type PlaceOptions } from './place'
import { drawn, forwardMethods } from './transparent'

export function createPlace({ host, views, zone, onError, mayDiffer }: PlaceOptions): Place {
  forwardMethods(host)

  function showSource(source: Source, { instance, range, args, printedAs }: Showing): Guest {
    // In Angular's zone, where its listeners and timers belong.
    const view = zone.run(() => source.open(args, views))
    zone.run(() => view.fill(range, !!printedAs, instance.scope))
    return {
      update: (args, scope) => (view.outer.set(scope), view.update(args)),
      remove: view.close,
    }
  }

  const options: HostOptions & GuestHost<Source> & HostTaker & Lenient = {
    mayDiffer,
    onError,
    adopt,
    showGuest: (source, args, lent) =>
      useGuest(args, lent, (showing) => showSource(source, showing), { useLoan, borrower: drawn }),
    takeHost: (props) => useHost(host, props),
  }
  let root: Embedded | undefined
  let resume: (() => void) | undefined

  function start(child: unknown, scope: Scope | undefined): Embedded {
    const mark = [...host.childNodes].find(
      (node) => node.nodeType === 8 && node.nodeValue!.startsWith(TREE_MARK),
    )
    const range = mark && rangeFrom(mark as Comment)
    return range
      ? hydrateBetween(
          child,
          range,
          { ...options, id: mark.nodeValue!.slice(TREE_MARK.length) },
          scope,
        )
      : mountBefore(child, host.appendChild(new Comment()), options, scope)
  }

  /** Outside the zone, so that a tree's events and timers neither check the app nor keep it from being stable. */
  function attempt(work: () => void): void {
    try {
      zone.runOutsideAngular(work)
    } catch (error) {
      onError(error)
    }
  }

  function wake(): void {
    resume?.()
    resume = undefined
  }

  return {
    show: (child, scope) =>
      attempt(() => {
        if (root) return (wake(), root.update(child, scope))
        renderNow(() => (resume = pause((root = start(child, scope)), { onlyEffects: true })))
      }),
    settle: () => void (resume && attempt(() => (wake(), flush()))),
    destroy: () => attempt(() => (wake(), root?.unmount())),
  }
}
