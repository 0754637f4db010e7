import { remember } from './cache'

/** Receives a native event. */
export type Handler = (event: Event) => unknown

/** What `[handler, options]` can ask for. */
export interface ListenerOptions {
  capture?: boolean
  once?: boolean
  passive?: boolean
}

/** An `on…` prop, made sense of. */
export interface Listener extends ListenerOptions {
  type: string
  handler: Handler
}

/** Events that some or all browsers have no `on…` property for on a document. */
const ALSO_KNOWN =
  /^(focus(in|out)|composition(start|update|end)|touch(start|move|end|cancel)|(animation|transition)(run|start|iteration|end|cancel)|pointer(down|move|up|cancel|over|out|enter|leave)|(got|lost)pointercapture|beforeinput|encrypted|(enter|leave)pictureinpicture)$/

const names = new Map<string, { type: string; capture: boolean }>()

function parseName(prop: string, document: Document): { type: string; capture: boolean } {
  const capture = /.Capture$/.test(prop.slice(2)) && !/^on(Got|Lost)PointerCapture$/.test(prop)
  const written = prop.slice(2, capture ? -7 : undefined)
  const lower = written.toLowerCase().replace(/^doubleclick$/, 'dblclick')
  return { type: `on${lower}` in document || ALSO_KNOWN.test(lower) ? lower : written, capture }
}

/** The listener that an `on…` prop asks for, if its value is one. */
export function listenerOf(prop: string, value: unknown, document: Document): Listener | undefined {
  const hasOptions = Array.isArray(value)
  const handler: unknown = hasOptions ? value[0] : value
  if (typeof handler !== 'function') return undefined
  const name = names.get(prop) ?? remember(names, prop, parseName(prop, document))
  const options = hasOptions ? (value[1] as ListenerOptions | undefined) : undefined
  return {
    type: name.type,
    handler: handler as Handler,
    capture: name.capture || !!options?.capture,
    once: !!options?.once,
    passive: !!options?.passive,
  }
}
