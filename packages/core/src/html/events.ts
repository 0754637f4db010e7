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

/** The DOM's events. A list, because asking the browser would give a name another meaning in each. */
const KNOWN =
  /^(abort|autofill|(aux|dbl)?click|before(input|match|toggle|xrselect)|(before)?(copy|cut|paste)|blur|cancel|canplay(through)?|(cue|duration|prerendering|rate|readystate|selection|slot|visibility|volume|contentvisibilityautostate)?change|close|command|composition(start|update|end)|contextmenu|(webgl)?context(lost|restored|creationerror)|drag(end|enter|leave|over|start)?|drop|emptied|encrypted|ended|(enter|leave)pictureinpicture|error|focus(in|out)?|formdata|freeze|((webkit)?fullscreen|pointerlock)(change|error)|(got|lost)pointercapture|input|invalid|key(down|press|up)|load(ed(meta)?data|start)?|(mouse|pointer)(down|enter|leave|move|out|over|up)|pause|play(ing)?|pointer(cancel|rawupdate)|progress|res(et|ize|ume)|scroll(end|snapchang(e|ing))?|search|securitypolicyviolation|seek(ed|ing)|select(start)?|stalled|submit|suspend|timeupdate|toggle|touch(start|move|end|cancel)|(webkit)?(animation|transition)(run|start|iteration|end|cancel)|waiting(forkey)?|(mouse)?wheel)$/

interface EventName {
  readonly type: string
  readonly capture: boolean
}

const names = /* @__PURE__ */ new Map<string, EventName>()

function parseName(prop: string): EventName {
  const capture = /.Capture$/.test(prop.slice(2)) && !/^on(Got|Lost)PointerCapture$/.test(prop)
  const written = prop.slice(2, capture ? -7 : undefined)
  const lower = written.toLowerCase().replace(/^doubleclick$/, 'dblclick')
  return { type: KNOWN.test(lower) ? lower : written, capture }
}

/** The listener that an `on…` prop asks for, if its value is one. */
export function listenerOf(
  prop: string,
  value: unknown,
  _document?: Document,
): Listener | undefined {
  return listenerFor(names.get(prop) ?? remember(names, prop, parseName(prop)), value)
}

/** The same, for a prop whose name has been made sense of. */
export function listenerFor(name: EventName, value: unknown): Listener | undefined {
  const hasOptions = Array.isArray(value)
  const handler: unknown = hasOptions ? value[0] : value
  if (typeof handler !== 'function') return undefined
  const options = hasOptions ? (value[1] as ListenerOptions | undefined) : undefined
  return {
    type: name.type,
    handler: handler as Handler,
    capture: name.capture || !!options?.capture,
    once: !!options?.once,
    passive: !!options?.passive,
  }
}
