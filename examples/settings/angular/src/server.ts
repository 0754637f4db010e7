import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node'
import express from 'express'
import { join } from 'node:path'

const engine = new AngularNodeAppEngine()
const app = express()
  .use(express.static(join(import.meta.dirname, '../browser'), { index: false }))
  .use(async (request, response, next) => {
    const page = await engine.handle(request)
    return page ? writeResponseToNodeResponse(page, response) : next()
  })

if (isMainModule(import.meta.url)) app.listen(Number(process.env['PORT'] ?? 4000), '127.0.0.1')

export const reqHandler = createNodeRequestHandler(app)
