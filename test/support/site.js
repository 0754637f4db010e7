import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import express from 'express'
import { freePort } from '../../scripts/programs.js'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

/** The environment of a user's shell: no test runner's settings, and no telemetry. */
function environment(extra) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|TEST|VITEST.*|MODE|DEV|PROD|SSR|BASE_URL|npm_(?!config_(cache|registry|userconfig)).*)$/.test(
        name,
      ),
  )
  return {
    ...Object.fromEntries(inherited),
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    NG_CLI_ANALYTICS: 'false',
    ...extra,
  }
}

/** Runs a command to its end. A failure throws, with all that it printed. */
export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: environment(), maxBuffer: 1e8 }))
      .stdout
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`, {
      cause: error,
    })
  }
}

/** In the checkout, `npx vdtree` would first build all packages again, under the other tests. */
export const VDTREE = `${ROOT}packages/compiler/bin/vdtree.js`

/** Serves a folder on loopback. */
export async function serveFolder(folder, headers = {}) {
  const server = express()
    .use(express.static(folder, { setHeaders: (response) => response.set(headers) }))
    .listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop: () => (server.close(), server.closeAllConnections()),
  }
}

/** Starts a Node server on a free loopback port, and waits until it answers. */
export async function startServer(cwd, args, NODE_ENV = 'production') {
  const port = await freePort()
  const child = spawn(process.execPath, args, {
    cwd,
    env: environment({
      PORT: `${port}`,
      HOST: '127.0.0.1',
      ORIGIN: `http://127.0.0.1:${port}`,
      NODE_ENV,
    }),
    stdio: ['ignore', 'ignore', 'inherit'],
  })
  const url = `http://127.0.0.1:${port}/`
  for (let tries = 0; tries < 300 && child.exitCode === null; tries++) {
    if (
      await fetch(url).then(
        (response) => response.text(),
        () => false,
      )
    )
      return { url, stop: () => child.kill() }
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
  child.kill()
  throw new Error(`${args.join(' ')} did not start`)
}

/** A new page, whose `problems` collects its console's warnings and errors, and its uncaught errors. */
export async function openPage(browser, options) {
  const page = await browser.newPage(options)
  page.setDefaultTimeout(15_000)
  page.problems = []
  page.on('console', (message) => {
    // Chromium says this of its own reads, when it composites a canvas in software.
    const isNoise = /GL Driver Message.*GPU stall due to ReadPixels/.test(message.text())
    if (/warning|error/.test(message.type()) && !isNoise) page.problems.push(message.text())
  })
  page.on('pageerror', (error) => page.problems.push(error.stack))
  return page
}
