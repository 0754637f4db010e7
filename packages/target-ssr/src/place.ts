import {
  namespaceInside,
  namespaceOf,
  type FieldStart,
  type Namespace,
  type Props,
  type TagRule,
} from 'vdtree/target'

/** What the parser will be doing where a child is printed. */
export interface Place {
  readonly namespace: Namespace
  /** Inside `script` or `style`, where text is not entity-escaped. */
  readonly isRawText: boolean
  /** Inside an element that holds only text, where a comment would show. */
  readonly isText: boolean
  /** Inside a `select`: its value, which is `undefined` if it has none. */
  readonly select: { value: unknown } | undefined
}

export const IN_HTML: Place = {
  namespace: 'html',
  isRawText: false,
  isText: false,
  select: undefined,
}
const IN_TEXT: Place = { ...IN_HTML, isText: true }
const IN_RAW_TEXT: Place = { ...IN_TEXT, isRawText: true }

/** The place inside an element. */
export function placeInside(
  tag: TagRule,
  props: Props,
  start: FieldStart | undefined,
  around: Place,
): Place {
  const { name } = tag
  const own = namespaceOf(name, around.namespace)
  if (own !== 'html') {
    const namespace = namespaceInside(name, own, props)
    return namespace === around.namespace ? around : { ...around, namespace }
  }
  switch (name) {
    case 'script':
    case 'style':
      return IN_RAW_TEXT
    case 'textarea':
    case 'title':
      return around.isText ? around : IN_TEXT
    case 'select':
      return { ...around, select: { value: start!.value } }
    default:
      return around
  }
}

/** A comment for `hydrate` or for a stream's script, where one can stand. */
export function mark(text: string, place: Place): string {
  return place.isText ? '' : `<!--${text}-->`
}

export function marked(text: string, html: string, place: Place): string {
  return mark(text, place) + html + mark(`/${text}`, place)
}
