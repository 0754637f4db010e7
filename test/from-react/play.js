// Bundles the pages for a host, and drives each by pointer and keyboard.
import { build } from 'esbuild'
import { join } from 'node:path'
import { writeFiles } from '../support/samples.js'
import { ROOT } from '../support/site.js'
import { APPS } from './apps.js'
import { parse, WRITERS } from './write.js'

/** Writes `<work>/<host>/index.html`, which shows the page whose index follows `?`. The kit is in `<work>/kit`. */
export async function bundle(work, host, pages, isMinified = true) {
  const folder = join(work, host)
  const files = pages.map(({ markup, written }, at) => {
    const [extension, code] = written ?? WRITERS[host](parse(markup))
    return [`page${at}.${extension}`, code]
  })
  writeFiles(folder, {
    ...Object.fromEntries(files),
    'app.js': APPS[host].code,
    'index.js': `import { log } from ${JSON.stringify(join(import.meta.dirname, 'look.js'))}
      ${APPS[host].first ?? ''}
      const { mount } = await import('./app.js')
      const pages = [${files.map(([name], at) => `[() => import('./${name}'), () => (${pages[at].state ?? '{}'})]`)}]
      const [load, state] = pages[location.search.slice(1)]
      await mount((await load()).default, state(), log, document.getElementById('app'))
      globalThis.isMounted = true`,
    'index.html':
      '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="stylesheet" href="../kit/style.css"><body style="margin: 80px"><div id="app"></div><script type="module" src="out/index.js"></script>',
  })
  const { options } = APPS[host]
  await build({
    entryPoints: [join(folder, 'index.js')],
    outdir: join(folder, 'out'),
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: isMinified,
    logLevel: 'error',
    nodePaths: [join(ROOT, 'node_modules')],
    ...options,
    alias: { kit: join(work, 'kit'), ...options.alias },
  })
}

async function act(tab, step) {
  const [, verb, argument] = /^(\w+) ?(.*)/.exec(step)
  if (verb === 'press') return tab.keyboard.press(argument)
  if (verb === 'type') return tab.keyboard.type(argument)
  const point = argument
    ? await tab.evaluate((name) => globalThis.find(name), argument)
    : [700, 500]
  if (!point) throw new Error(`Nothing on the page is called "${argument}".`)
  await tab.mouse.move(...point, { steps: 2 })
  if (verb !== 'hover')
    return tab.mouse.click(...point, { button: verb === 'rightclick' ? 'right' : 'left' })
  // A hand moves on for a while. An effect may only now start to follow the pointer, as a tooltip's does.
  await tab.evaluate(() => new Promise((done) => requestIdleCallback(done, { timeout: 2000 })))
  await tab.mouse.move(point[0] + 1, point[1])
}

/** Waits until the page has been still for a while. If it is not `expected` by then, it gets longer. */
function settle(expected) {
  return new Promise((resolve) => {
    let [last, since] = ['', 0]
    const start = performance.now()
    const check = () => {
      const [now, seen] = [performance.now(), globalThis.look()]
      if (
        seen !== last ||
        document.getAnimations().some(({ playState }) => playState === 'running')
      )
        [last, since] = [seen, now]
      const stillness = !expected ? 250 : seen === expected ? 50 : 2000
      if (now - since > stillness || now - start > 8000) resolve(seen)
      else setTimeout(check, 15)
    }
    check()
  })
}

/** What can be seen at the start and after each step. It ends at the first step that is not as `expected`. */
export async function play(tab, url, { steps }, expected = []) {
  await tab.mouse.move(0, 0)
  await tab.goto(url)
  await tab.waitForFunction(() => globalThis.isMounted || globalThis.look?.().includes('\nerror '))
  const record = []
  for (const [at, step] of [undefined, ...steps].entries()) {
    if (step) await act(tab, step)
    record.push(await tab.evaluate(settle, expected[at]))
    if (expected[at] && record[at] !== expected[at]) break
  }
  return record
}
