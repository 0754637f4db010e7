import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { renderToString } from 'react-dom/server'
import { siteAt } from './site.jsx'

const FILES = { '/client.js': 'text/javascript', '/client.css': 'text/css' }

createServer(({ url }, response) => {
  response.setHeader('content-type', `${FILES[url] ?? 'text/html'}; charset=utf-8`)
  response.end(
    FILES[url] ? readFileSync(`dist${url}`) : `<!doctype html>${renderToString(siteAt(url))}`,
  )
}).listen(process.env.PORT, process.env.HOST)
