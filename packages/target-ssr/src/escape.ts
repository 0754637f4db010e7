// A carriage return is escaped too, because the parser would turn it into a line feed.

// Each way to search has a higher cost to start than the one before, and a lower one for each character.
const MOST_BY_LOOP = 6
const MOST_BY_REGEX = 64

const IN_TEXT = /[&<>\r]/g
const IN_QUOTES = /[&<>\r"]/g

function entityFor(code: number): string | undefined {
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
      return code === 34 ? '&quot;' : undefined
  }
}

function isPlain(text: string): boolean {
  for (let index = 0; index < text.length; index++)
    if (entityFor(text.charCodeAt(index))) return false
  return true
}

function escapeShort(text: string, special: RegExp): string {
  let escaped = ''
  let copied = (special.lastIndex = 0)
  for (; special.test(text); copied = special.lastIndex) {
    const at = special.lastIndex - 1
    escaped += text.slice(copied, at) + entityFor(text.charCodeAt(at))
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

export function escape(text: string, quotes: boolean): string {
  if (text.length <= MOST_BY_LOOP && isPlain(text)) return text
  return text.length > MOST_BY_REGEX
    ? escapeLong(text, quotes)
    : escapeShort(text, quotes ? IN_QUOTES : IN_TEXT)
}

export const escapeText = (text: string): string => escape(text, false)
export const escapeAttribute = (text: string): string => escape(text, true)
