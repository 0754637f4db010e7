import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { freePort, installEngine } from '../../scripts/programs.js'
import { providerFor } from './provider.js'

/** WebDriver's codes for the keys that have a name. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Escape: '\ue00c',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
}

/** WebKitGTK has no headless mode, so it gets a display of its own. */
async function startDriver() {
  const [xvfb, webDriver] = installEngine('webkit')
  const stdio = ['ignore', 'pipe', 'ignore']
  const screen = ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1024x24']
  const display = spawn(xvfb, screen, { stdio })
  const [number] = await once(display.stdout, 'data')
  const port = await freePort()
  const driver = spawn(webDriver, [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
    env: { ...process.env, DISPLAY: `:${+number}`, WEBKIT_DISABLE_COMPOSITING_MODE: '1' },
  })
  const stop = () => (driver.kill(), display.kill())
  process.once('exit', stop)
  const url = `http://127.0.0.1:${port}`
  for (let tries = 0; tries < 100 && !(await fetch(`${url}/status`).catch(() => false)); tries++)
    await setTimeout(100)
  return { url, stop }
}

export const webkit = providerFor('webkit', async (url) => {
  const driver = await startDriver()
  async function send(path, body, method = 'POST') {
    const response = await fetch(`${driver.url}/session${path}`, {
      method,
      body: JSON.stringify(body),
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.error} ${value.message}`)
    return value
  }
  const { sessionId } = await send('', { capabilities: {} })
  const perform = (type, actions) =>
    send(`/${sessionId}/actions`, { actions: [{ type, id: type, actions }] })
  const stroke = (device, what) => ['Down', 'Up'].map((way) => ({ type: device + way, ...what }))
  await send(`/${sessionId}/window/rect`, { width: 1000, height: 850 })
  await send(`/${sessionId}/url`, { url })
  return {
    click: (x, y, count) =>
      perform('pointer', [
        { type: 'pointerMove', x, y },
        ...Array(count)
          .fill(stroke('pointer', { button: 0 }))
          .flat(),
      ]),
    press: (keys) =>
      perform(
        'key',
        keys.flatMap((key) => stroke('key', { value: KEYS[key] ?? key })),
      ),
    close: () => send(`/${sessionId}`, undefined, 'DELETE').finally(driver.stop),
  }
})
