import express from 'express'
import { readFileSync } from 'node:fs'
import { generateHydrationScript, renderToStream } from '@solidjs/web'
import { App } from './App'

const [head, tail] = readFileSync('dist/client/index.html', 'utf8').split('<!--app-->')

express()
  .use(express.static('dist/client', { index: false }))
  .use(async (request, response) => {
    const app = await renderToStream(() => <App url={request.url} />)
    response.send(head.replace('<!--head-->', () => generateHydrationScript()) + app + tail)
  })
  .listen(Number(process.env.PORT ?? 3000), '127.0.0.1')
