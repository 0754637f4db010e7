import { describe, fail, type Owner } from '../errors'

/** What the parser takes for a tag, a comment or an entity in SVG and MathML, up to its last character. */
const MARKUP = /(<(?=[a-z/!?])|&(?=[a-z])|&#(?=[\dx]))(.)/gi

const hex = (character: string): string => character.charCodeAt(0).toString(16)

/**
 * Makes the text of a `<script>` or `<style>` safe to print. Entities mean nothing there, so what
 * could end the element, or one around it, is written with an escape of JavaScript, JSON or CSS.
 * A style is then safe in any namespace.
 */
export function escapeRawText(name: 'script' | 'style', text: string): string {
  if (name === 'style')
    return text.replace(
      MARKUP,
      (_, start, last) => `${start}\\${/\w/.test(last) ? `${hex(last)} ` : last}`,
    )
  // After `<!--`, a `<script` makes the parser pass over the real end tag.
  return text
    .replace(/<\/(?=script|style|noscript|textarea|title|xmp|iframe|noembed|noframes)/gi, '<\\/')
    .replace(/<(s)(?=cript)/gi, (_, s: string) => `<\\u00${hex(s)}`)
}

/** As `escapeRawText`, for a script that the parser may meet inside SVG or MathML. */
export function escapeScriptAnywhere(text: string, type: unknown, owner: Owner): string {
  if (/json|importmap|speculationrules/i.test(`${type}`))
    return text.replace(MARKUP, (_, start, last) => `${start}\\u00${hex(last)}`)
  const safe = escapeRawText('script', text)
  if (!/<[a-z/!?]|&(#|\w+;)/i.test(safe)) return safe
  // No escape suits both code and strings. This is a comment in HTML, and makes the rest text in SVG.
  const isCode = !type || /^module$|(java|ecma)script/i.test(`${type}`)
  if (isCode && !/]]>[^]*<[a-z/!?]/i.test(safe)) return `/*<![CDATA[*/${safe}\n/*]]>*/`
  return fail(
    `the text of a <script>${isCode ? ' with ]]> in it' : ` of type ${describe(type)}`} could become markup inside the host's SVG`,
    owner,
    'Give it as raw() if you trust it.',
  )
}
