// One document may hold the output of several renders: server islands, partials, and islands that persist from another page.

/** What Astro knows of one render. */
export interface Page {
  request?: { url: string }
}

const NO_PAGE: Page = {}
const pages = new WeakMap<Page, { name: string; count: number }>()

/** The same in each build, but for a server island, of which a page may have several alike. */
function nameOf({ request }: Page): string {
  const path = request ? new URL(request.url).pathname : ''
  const seed = path.includes('/_server-islands/') ? Math.random() * 2 ** 32 : 0
  const hash = [...path].reduce((hash, char) => Math.imul(hash, 31) + char.codePointAt(0)!, seed)
  return (hash >>> 0).toString(36)
}

export function nextPrefix(page = NO_PAGE): string {
  if (!pages.has(page)) pages.set(page, { name: nameOf(page), count: 0 })
  const ids = pages.get(page)!
  return `a${ids.name}-${++ids.count}`
}
