import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { chromium } from 'playwright'
import { aptInstall, onPath } from './programs.js'

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
]

function lookUp() {
  const { CHROME_PATH } = process.env
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH is ${CHROME_PATH}, which does not exist.`)
  return CHROME_PATH || onPath(NAMES) || [chromium.executablePath()].find(existsSync)
}

function install() {
  aptInstall('chromium')
  if (lookUp()) return
  console.log("No Chromium in CHROME_PATH or on PATH. Installing Playwright's.")
  execFileSync('npx', ['playwright', 'install', 'chromium'], {
    stdio: 'inherit',
    shell: process.platform === 'win32',
  })
}

/** Playwright's launch options for Chromium, which is installed first if there is none. */
export function launchOptions(...args) {
  if (!lookUp()) install()
  const executablePath = lookUp()
  if (!executablePath)
    throw new Error('Could not install Chromium. Install it, or set CHROME_PATH.')
  // WebGL in software, so that every machine draws the same pixels. Compositing through it too would be slow.
  const webgl = [
    '--disable-gpu-compositing',
    '--use-angle=swiftshader',
    '--enable-unsafe-swiftshader',
  ]
  return { executablePath, args: ['--disable-quic', '--js-flags=--expose-gc', ...webgl, ...args] }
}

export function launchChromium(...args) {
  return chromium.launch(launchOptions(...args))
}
