import { defineBrowserProvider } from '@vitest/browser'

/** What `../user.js` calls. */
export const commands = {
  clickAt: ({ page }, ...args) => page.click(...args),
  pressKeys: ({ page }, keys) => page.press(keys),
}

/** A Vitest provider for one engine. `open(url)` gives a page with `click(x, y, count)`, `press(keys)` and `close()`. */
export function providerFor(name, open) {
  let page
  return defineBrowserProvider({
    name,
    providerFactory: () => ({
      name,
      supportsParallelism: false,
      getCommandsContext: () => ({ page }),
      openPage: async (_, url) => void (page = await open(url)),
      close: () => page?.close(),
    }),
  })
}
