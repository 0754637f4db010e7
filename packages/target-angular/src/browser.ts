import { createLending, Place, printedAt, TREE_MARK, useGuest } from 'vdtree-embedding'
import type { Embedder, Guest, GuestHost, Showing } from 'vdtree-embedding'
import { adopt, type Source } from './guests'
import { useHost, type HostTaker } from './on-host'
import type { PlaceOptions, Stage } from './place'
import { drawn, forwardMethods } from './transparent'

const lending = /* @__PURE__ */ createLending(drawn)

export function createPlace({ host, views, zone, outlet, ...options }: PlaceOptions): Stage {
  forwardMethods(host)

  /** In Angular's zone, where its listeners and timers belong. */
  function showSource(source: Source, showing: Showing): Guest {
    const view = zone.run(() => source.open(showing.args, views, showing.outlet))
    view.fill(showing.range, !!showing.printedAs)
    place.afterRender(() => showing.instance.attempt(() => zone.run(view.check)))
    return view
  }

  const embedder: Embedder & GuestHost<Source> & HostTaker = {
    ...options,
    adopt,
    locate: () =>
      Array.from(host.childNodes, (node) => printedAt(TREE_MARK, node)).find(Boolean) ??
      host.appendChild(new Comment()),
    showGuest: (source, args, lent) =>
      useGuest(args, lent, (showing) => showSource(source, showing), lending, source.outlet),
    takeHost: (props) => useHost(host, props),
  }
  const place = new Place(embedder)
  place.enter(outlet)
  // Outside the zone, so that a tree's events and timers neither check the app nor keep it from being stable.
  return {
    show: (child) => zone.runOutsideAngular(() => place.show(child)),
    settle: () => zone.runOutsideAngular(() => place.settle()),
    destroy: () => zone.runOutsideAngular(() => place.destroy()),
  }
}
