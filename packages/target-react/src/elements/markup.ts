type Markup = { __html: string }

const known = /* @__PURE__ */ new Map<string, WeakRef<Markup>>()
let registry: FinalizationRegistry<string> | undefined

/** A value for `dangerouslySetInnerHTML`. React 19 rewrites the markup if the object is a new one. */
export function markupOf(html: string): Markup {
  let markup = known.get(html)?.deref()
  if (markup) return markup
  markup = { __html: html }
  if (typeof document === 'undefined') return markup
  known.set(html, new WeakRef(markup))
  registry ??= new FinalizationRegistry((key) => known.get(key)?.deref() ?? known.delete(key))
  registry.register(markup, html)
  return markup
}
