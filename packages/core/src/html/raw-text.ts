/**
 * Makes the text of a `<script>` or `<style>` safe to print. Entities mean nothing there, so what
 * could end the element, or one around it, is written with an escape of JavaScript, JSON or CSS.
 */
export function escapeRawText(name: 'script' | 'style', text: string): string {
  const safe = text.replace(
    /<\/(?=script|style|noscript|textarea|title|xmp|iframe|noembed|noframes)/gi,
    '<\\/',
  )
  // After `<!--`, a `<script` makes the parser pass over the real end tag.
  return name === 'script'
    ? safe.replace(/<(s)(?=cript)/gi, (_, s: string) => `<\\u00${s.charCodeAt(0).toString(16)}`)
    : safe
}
