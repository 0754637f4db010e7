import { APP_ID, ApplicationRef } from '@angular/core'
import { raw } from 'vdtree'
import { between, firstElement, GUEST_MARK, lendToHtml, marked, Outlet } from 'vdtree-embedding'
import { printedAt, printLender, printTree, TREE_MARK, withLent } from 'vdtree-embedding'
import type { GuestHost, Range } from 'vdtree-embedding'
import { currentInstance } from 'vdtree/target'
import { adopt, type Source, type View } from './guests'
import type { HostTaker } from './on-host'
import { transparent, type PlaceOptions, type Stage } from './place'

const counts = new WeakMap<object, number>()
/** What has been lent to the first element inside a host that shows nothing of its own. */
const lenders = new WeakMap<Element, string>()

/** Gives an element the attributes of the one in `lender`. Doing so again changes nothing. */
function lend(element: Element | undefined, lender: string): void {
  if (!element || !lender) return
  if (transparent.has(element)) return void lenders.set(element, lender)
  const holder = element.ownerDocument.createElement('div')
  holder.innerHTML = lender
  for (const { name, value } of Array.from(holder.firstElementChild!.attributes)) {
    const own = element.getAttribute(name)
    if (!own?.includes(value))
      element.setAttribute(name, own === null ? value : withLent(name, own, value))
  }
}

function commentsIn(parent: Node, found: Comment[] = []): Comment[] {
  for (let node = parent.firstChild; node; node = node.nextSibling)
    if (node.nodeType === 8) found.push(node as Comment)
    else commentsIn(node, found)
  return found
}

function htmlOf(node: Node): string {
  if (node.nodeType === 1) return (node as Element).outerHTML
  const holder = node.ownerDocument!.createElement('div')
  holder.appendChild(node.cloneNode())
  return holder.innerHTML
}

interface Shown {
  source: Source
  args: unknown[]
  outlet: Outlet
  lender: string
  range?: Range | undefined
  view?: View
}

export function createPlace({ host, outlet, views: { injector, outlets } }: PlaceOptions): Stage {
  const app = injector.get(ApplicationRef)
  const id = `${injector.get(APP_ID)}-v${counts.set(app, (counts.get(app) ?? 0) + 1).get(app)}`
  // In a container, Angular would expect to hydrate a view's nodes where that is.
  const views = { injector, outlets, add: app.attachView.bind(app) }
  const anchors = Array.from(host.childNodes)
  let guests = new Map<string, Shown>()
  let html = ''

  // The server's DOM has an old parser, and so the page gets the text that was printed, not what that has made of it.
  const printsItself = 'serialize' in host
  Object.defineProperty(host, 'serialize', {
    value: () =>
      anchors.map(htmlOf).join('') +
      lendToHtml(
        html.replace(/<!--g:([^>]*)-->/g, (comment, mark: string) => {
          const range = guests.get(mark)?.range
          return comment + (range ? between(range).map(htmlOf).join('') : '')
        }),
        lenders.get(host) ?? '',
      ),
  })

  function destroy(): void {
    for (const { view } of guests.values()) view?.remove()
  }

  function show(child: unknown): void {
    destroy()
    guests = new Map()
    const printer: GuestHost<Source> & HostTaker = {
      showGuest(source, args, lent) {
        const [mark, outlet] = [`${id}-${guests.size}`, source.outlet ?? new Outlet()]
        guests.set(mark, { source, args, outlet, lender: printLender(lent) })
        outlet.show(currentInstance())
        return raw(marked(GUEST_MARK, mark, ''))
      },
      takeHost: (props) => lend(host, printLender(props)),
    }
    html = marked(
      TREE_MARK,
      id,
      printTree(() => child, { id, adopt, ...printer }, outlet?.scope),
    )
    while (host.childNodes.length > anchors.length) host.lastChild!.remove()
    // Angular notes the way to each projected node, and so needs the nodes around it.
    if (guests.size || !printsItself) host.insertAdjacentHTML('beforeend', html)
    for (const comment of commentsIn(host)) {
      const printed = printedAt(GUEST_MARK, comment)
      const guest = printed && guests.get(printed.id)
      if (!guest) continue
      guest.view = guest.source.open(guest.args, views, guest.outlet)
      guest.view.fill((guest.range = printed.range), false)
      guest.view.check()
    }
  }

  function settle(): void {
    for (const { range, lender } of guests.values())
      if (lender) lend(range && firstElement(range), lender)
  }

  return { show, settle, destroy }
}
