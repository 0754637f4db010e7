// A carriage return is escaped too, because the parser would turn it into a line feed.

/** Up to this length a loop beats the engine's own search, which has a cost to start. */
const SHORT = 24

function entityFor(code: number, quotes: boolean): string | undefined {
  switch (code) {
    case 38:
      return '&amp;'
    case 60:
      return '&lt;'
    case 62:
      return '&gt;'
    case 13:
      return '&#13;'
    default:
      return code === 34 && quotes ? '&quot;' : undefined
  }
}

function escapeShort(text: string, quotes: boolean): string {
  let escaped = ''
  let copied = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    const entity = code < 63 && entityFor(code, quotes)
    if (!entity) continue
    escaped += text.slice(copied, index) + entity
    copied = index + 1
  }
  return copied ? escaped + text.slice(copied) : text
}

function replaceEach(text: string, character: string, entity: string): string {
  let escaped = ''
  let copied = 0
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, copied)) {
    escaped += text.slice(copied, at) + entity
    copied = at + 1
  }
  return copied ? escaped + text.slice(copied) : text
}

/** `indexOf` scans many bytes at a time, so four passes with it are faster than one with a regex. */
function escapeLong(text: string, quotes: boolean): string {
  text = replaceEach(text, '&', '&amp;')
  text = replaceEach(text, '<', '&lt;')
  text = replaceEach(text, '>', '&gt;')
  text = replaceEach(text, '\r', '&#13;')
  return quotes ? replaceEach(text, '"', '&quot;') : text
}

export function escapeText(text: string): string {
  return text.length > SHORT ? escapeLong(text, false) : escapeShort(text, false)
}

export function escapeAttribute(text: string): string {
  return text.length > SHORT ? escapeLong(text, true) : escapeShort(text, true)
}
