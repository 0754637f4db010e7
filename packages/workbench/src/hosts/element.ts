import type { Child } from 'vdtree'
import { flushSync } from 'vdtree-dom'
import { defineElement } from 'vdtree-element'
import type { Host } from '../host'

/** A sheet that has the page's CSS, and follows the edits that Vite makes to it. */
function mirrorPageStyles(): CSSStyleSheet {
  const sheet = new CSSStyleSheet()
  const textOf = (node: Element): string | Promise<string> =>
    node instanceof HTMLLinkElement
      ? fetch(node.href).then(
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

const View = ({ tree }: { tree: Child }): Child => tree

let Stage: (new () => HTMLElement) | undefined

export const host: Host = {
  name: 'Custom element',
  show({ tree }, target, isTest) {
    // Testing Library does not look into shadow roots.
    Stage ??= defineElement('vdtree-stage', View, {
      props: { tree: Object },
      ...(isTest ? { shadow: false } : { styles: mirrorPageStyles() }),
    })
    const element = target.appendChild(Object.assign(new Stage(), { tree }))
    element.style.display = 'block'
    return () => flushSync(() => element.remove())
  },
}
