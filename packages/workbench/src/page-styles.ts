/** A sheet that has the page's CSS, and follows the edits that Vite makes to it. */
export function mirrorPageStyles(): CSSStyleSheet {
  const sheet = new CSSStyleSheet()
  // Without the header, Vite's dev server answers with a script.
  const textOf = (node: Element): string | Promise<string> =>
    node instanceof HTMLLinkElement
      ? fetch(node.href, { headers: { accept: 'text/css' } }).then(
          (response) => response.text(),
          () => '',
        )
      : node.textContent
  let latest: unknown
  async function copy(): Promise<void> {
    const texts = (latest = Promise.all(
      [...document.querySelectorAll('style, link[rel=stylesheet]')].map(textOf),
    ))
    const css = (await texts).join('\n')
    if (latest === texts) sheet.replaceSync(css)
  }
  new MutationObserver(copy).observe(document.head, { childList: true, subtree: true })
  void copy()
  return sheet
}
