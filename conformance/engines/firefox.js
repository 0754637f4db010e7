import puppeteer from 'puppeteer-core'
import { installEngine } from '../../scripts/programs.js'
import { providerFor } from './provider.js'

export const firefox = providerFor('firefox', async (url) => {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: installEngine('firefox')[0],
    defaultViewport: { width: 900, height: 700 },
  })
  const page = await browser.newPage()
  await page.goto(url, { timeout: 0 })
  return {
    click: (x, y, count) => page.mouse.click(x, y, { count }),
    async press(keys) {
      for (const key of keys) await page.keyboard.press(key)
    },
    close: () => browser.close(),
  }
})
