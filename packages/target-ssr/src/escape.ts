// A carriage return is escaped too, because the parser would turn it into a line feed.
const IN_TEXT = /[&<>\r]/
const IN_ATTRIBUTE = /[&<>"\r]/

function escape(text: string, quotes: boolean): string {
  let escaped = ''
  let copied = 0
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > 62) continue
    let entity: string
    if (code === 38) entity = '&amp;'
    else if (code === 60) entity = '&lt;'
    else if (code === 62) entity = '&gt;'
    else if (code === 34 && quotes) entity = '&quot;'
    else if (code === 13) entity = '&#13;'
    else continue
    escaped += text.slice(copied, index) + entity
    copied = index + 1
  }
  return escaped + text.slice(copied)
}

export function escapeText(text: string): string {
  return IN_TEXT.test(text) ? escape(text, false) : text
}

export function escapeAttribute(text: string): string {
  return IN_ATTRIBUTE.test(text) ? escape(text, true) : text
}
