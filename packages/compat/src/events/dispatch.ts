// React's handlers run in the order of its tree, which portals make differ from the DOM's. A host's handlers must
// run in between, so a root only hears an event on its way down, and then waits for it at each element on its way up.
import { FIELD } from 'vdtree-rules'
import { deliver, flush, raise, unhidden } from 'vdtree/target'
import { namesFor, nativeTypesOf } from './kinds'
import { CAPTURE, chainAt, type Handler, type Spot } from './spot'
import { createEvent, type Synthetic } from './synthetic'

type Call = [spot: Spot, name: string, handler: Handler]

const roots = new Set<EventTarget>()
const types = new Set<string>()
const names = new Set<string>()
const started = new WeakSet<Event>()

const optionsFor = (type: string): AddEventListenerOptions => ({
  passive: /^(wheel|touch(start|move))$/.test(type),
})

function connect(root: EventTarget, type: string): void {
  root.addEventListener(type, start, { ...optionsFor(type), capture: true })
}

/** Some element has a handler for this event of React's. */
export function hear(name: string): void {
  if (names.size === names.add(name).size) return
  for (const type of nativeTypesOf(name)) {
    types.add(type)
    for (const root of roots) connect(root, type)
  }
}

/** Below the document, whose listeners libraries expect to run around React's. Some events never leave a shadow root. */
export function hearAround(element: Element): void {
  const top = unhidden(element).getRootNode() as ShadowRoot
  for (const root of [
    unhidden(element).ownerDocument.documentElement,
    top.nodeType === 11 && top.host && top,
  ])
    if (root && roots.size < roots.add(root).size) for (const type of types) connect(root, type)
}

function callsIn(chain: Spot[], names: string[], ending = ''): Call[] {
  return chain.flatMap((spot) =>
    names.flatMap((name): Call[] => {
      const handler = spot.handlers[name + ending]
      const isOff =
        /^(dbl)?click$|^mouse(down|move|up|enter)$/.test(name) &&
        (spot.element as HTMLButtonElement).disabled === true
      return handler && !isOff ? [[spot, name, handler]] : []
    }),
  )
}

/** One phase of one native event. */
class Phase {
  private readonly events = new Map<string, Synthetic>()
  private last: Element | undefined

  constructor(
    private readonly native: Event,
    private readonly target: Element,
  ) {}

  run(calls: Call[]): void {
    if (calls.length)
      deliver(this.target, this.native, () => calls.forEach((call) => this.call(call)))
  }

  private call([{ element }, name, handler]: Call): void {
    const { native, events } = this
    const event =
      events.get(name) ?? events.set(name, createEvent(native, name, this.target)).get(name)!
    // A consumer's handler stops the native event.
    const isStopped = event.isPropagationStopped() || (native.cancelBubble && !!this.last)
    if (isStopped && element !== this.last) return
    this.last = event.currentTarget = element!
    try {
      handler(event)
    } catch (error) {
      raise(error)
    }
    event.currentTarget = null
  }
}

function enterOrLeave(native: MouseEvent, target: Element, chain: Spot[]): void {
  const [, device, way] = /^(mouse|pointer)(over|out)$/.exec(native.type) ?? []
  if (!device) return
  const other = chainAt(native.relatedTarget as Node | null)
  const crossed = chain.filter((spot) => !other.includes(spot))
  const calls =
    way === 'out'
      ? callsIn(crossed, [`${device}leave`])
      : callsIn(crossed.reverse(), [`${device}enter`])
  // These do not propagate, so each is an event of its own.
  for (const call of calls) new Phase(native, call[0].element!).run([call])
}

function bubble(native: Event, path: EventTarget[], chain: Spot[], names: string[]): void {
  const { type } = native
  const phase = new Phase(native, path[0] as Element)
  const listening = new AbortController()
  const options = { ...optionsFor(type), signal: listening.signal }
  let pending: Call[] | undefined
  /** Runs the handlers up to those of a spot. They are all read at once, as a render may come in between. */
  function advance(to: number): void {
    pending ??= callsIn(chain, names)
    phase.run(pending.splice(0, pending.findLastIndex(([spot]) => chain.indexOf(spot) <= to) + 1))
    if (!pending.length || native.cancelBubble) flush(true)
  }
  function waitAt(at: EventTarget, work: () => void, listen?: Spot['listen']): void {
    const listener = (event: Event): void => void (event === native && work())
    if (listen) listen(at as Element, type, listener, options)
    else unhidden(at).addEventListener(type, listener, options)
  }

  for (const [spot] of native.bubbles ? callsIn(chain, names) : []) {
    const { element, listen, handlesLate } = spot
    const parent = path.includes(element!) && path[path.indexOf(element!) + 1]
    const run = (): void => advance(chain.findLastIndex((other) => other.element === element))
    if (!parent) continue
    // With `asChild`, the child's own handler runs first.
    if (handlesLate) waitAt(parent, () => {}, listen)
    waitAt(element!, handlesLate ? () => waitAt(parent, run) : run, listen)
  }
  // What is left lies around a portal, or gets an event that only React lets bubble.
  waitAt(
    native.bubbles ? native.currentTarget! : path[0]!,
    () => (advance(Infinity), listening.abort()),
  )
  setTimeout(() => listening.abort())
}

function start(native: Event): void {
  if (started.has(native)) return
  started.add(native)
  const path = native.composedPath()
  const target = path[0] as Element & { [FIELD]?: { restore(): void } }
  const chain = chainAt(target)
  if (!chain.length) return
  const names = namesFor(native, target)
  // The host may take a task to give a controlled field its new value.
  const restore = (): void => void setTimeout(() => target[FIELD]?.restore())
  if (names.includes('change') && chain[0]!.element === target) setTimeout(restore)

  enterOrLeave(native as MouseEvent, target, chain)
  new Phase(native, target).run(callsIn(chain.toReversed(), names, CAPTURE))
  const above = /^scroll/.test(native.type)
    ? chain.filter(({ element }) => element === target)
    : chain
  if (callsIn(above, names).length) bubble(native, path, above, names)
}
