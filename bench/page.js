const STYLE =
  'table { width: 100%; table-layout: fixed } td { padding: 8px } .danger { background: pink } .icon::before { content: "x" }'
// Isolation gives `performance.now()` its fine resolution.
const HEADERS = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

/** A page in a process of its own that runs some modules. Playwright answers its request, so it needs no server. */
export async function openApp(browser, ...modules) {
  const page = await browser.newPage()
  page.on('pageerror', (error) => {
    throw error
  })
  const body = `<!doctype html><style>${STYLE}</style><main></main>`
  await page.route('**', (route) =>
    route.fulfill({ headers: HEADERS, contentType: 'text/html', body }),
  )
  await page.goto('http://127.0.0.1/')
  for (const content of modules) await page.addScriptTag({ type: 'module', content })
  const devTools = await page.context().newCDPSession(page)
  page.heapSize = async () => {
    for (let pass = 0; pass < 2; pass++) await devTools.send('HeapProfiler.collectGarbage')
    return (await devTools.send('Runtime.getHeapUsage')).usedSize
  }
  return page
}
