import express from 'express'
import { randomUUID } from 'node:crypto'
import { pipeline } from 'node:stream/promises'
import { setTimeout } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { raw, type Child } from 'vdtree'
import { Island, toHtmlStream, toHtmlStringAsync } from 'vdtree-ssr'
import { visits } from '../../data'
import { Page } from './Page'

/** Stands in for a slow query. */
const loadVisits = () => setTimeout(300, visits)

function Document({ children }: { children: Child }) {
  return [
    raw('<!doctype html>'),
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <title>vdtree in Express</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/client.css" />
        <script type="module" src="/client.js" />
      </head>
      <body>
        <main id="app" class="app">
          <Island idPrefix="app">{children}</Island>
        </main>
      </body>
    </html>,
  ]
}

const app = express()
app.use(express.static(fileURLToPath(new URL('public', import.meta.url))))
app.get('/visits.json', async (_, response) => response.json(await loadVisits()))
app.get('/', async (request, response) => {
  const nonce = randomUUID()
  const page = (
    <Document>
      <Page loadVisits={loadVisits} />
    </Document>
  )
  response.type('html').set('content-security-policy', `script-src 'self' 'nonce-${nonce}'`)
  if ('whole' in request.query) response.send(await toHtmlStringAsync(page))
  // If the browser goes away, the pipeline cancels the stream, which stops the render.
  else await pipeline(toHtmlStream(page, { nonce }) as never, response)
})

const port = Number(process.env.PORT ?? 3000)
app.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${port}`))
