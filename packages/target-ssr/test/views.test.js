import express from 'express'
import Koa from 'koa'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { createRenderer } from 'vdtree-ssr/views'
import { describe, expect, onTestFinished, test } from 'vitest'

const folder = (name) => new URL(`views/${name}/`, import.meta.url)
const views = createRenderer({
  path: folder('site'),
  namespaces: { admin: fileURLToPath(folder('admin')) },
})
const bare = (names, context) => views.render(names, { doctype: false, ...context })

async function serve(app) {
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => (server.close(), server.closeAllConnections()))
  return async (path) => {
    const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`)
    return [response.status, response.headers.get('content-type'), await response.text()]
  }
}

describe('render', () => {
  test('a view is a function of the context, and its layout a plain component', async () => {
    expect(await views.render('home', { user: '<Ada>', site: 's' })).toBe(
      '<!DOCTYPE html><main title="s">Hi &lt;Ada&gt;</main>',
    )
  })

  test('views may be async, CommonJS, compiled, an index file, or in a namespace', async () => {
    const pages = await Promise.all(
      ['blog', 'plain', 'compiled.cjs', 'admin:home'].map((name) =>
        bare(name, { user: 'Ada', key: 'k' }),
      ),
    )
    expect(pages).toEqual(['Posts of Ada', 'CommonJS k', 'compiled', 'admin home'])
  })

  test('the first view of a cascade that exists wins, and a broken one is no miss', async () => {
    expect(await bare(['admin:nope', 'home/nope', 'admin:home', 'home'])).toBe('admin home')
    await expect(bare(['broken', 'home'])).rejects.toThrow(
      /broken\.js failed to load: .*missing\.js/,
    )
    await expect(bare(['layout', 'home'])).rejects.toThrow('must export a function')
  })

  test('a missing view lists where it looked', async () => {
    await expect(bare(['nope', 'admin:nope'])).rejects.toThrow(
      /no view "nope" or "admin:nope"[^]*site.nope\.js[^]*admin.nope.index\.cjs/,
    )
    await expect(bare('constructor:home')).rejects.toThrow('unknown namespace; there are: admin')
  })

  test('an absolute path inside a folder is a name too', async () => {
    const [site, admin] = ['site', 'admin'].map((name) => fileURLToPath(folder(name)))
    const paths = [`${site}compiled`, `${admin}home`, `admin:${admin}home`]
    expect(await Promise.all(paths.map((path) => bare(path)))).toEqual([
      'compiled',
      'admin home',
      'admin home',
    ])
  })

  test.each([
    fileURLToPath(folder('site')) + '../outside.js',
    `admin:${fileURLToPath(folder('site'))}compiled`,
    '../outside',
    'admin:../outside.js',
    'blog/../../outside',
    '..\\outside',
    fileURLToPath(folder('.')) + 'outside.js',
    'home\0',
    '.',
    '',
  ])('the name %j cannot leave its folder', (name) =>
    expect(bare(name)).rejects.toThrow(/outside its folder|unknown namespace/),
  )

  test('the context can change the doctype or drop it, but not inject markup', async () => {
    const start = (doctype) => views.render('compiled', { doctype })
    expect(await Promise.all(['<!DOCTYPE svg>', '', null, undefined].map(start))).toEqual([
      '<!DOCTYPE svg>compiled',
      'compiled',
      'compiled',
      'compiled',
    ])
    await expect(start('<script>')).rejects.toThrow('doctype must look like')
  })
})

const HTML = 'text/html; charset=utf-8'

function expressApp(configure) {
  const app = express()
  configure(app)
  app.locals.site = 'locals'
  app.get('/', (request, response) => response.render(request.query.view, { user: 'Ada' }))
  // Express knows an error handler by its four parameters.
  app.use((error, _request, response, _next) =>
    response.status(500).type('text').send(error.message),
  )
  return app
}

test('express() is a view engine, and refuses a file outside the folders', async () => {
  const get = await serve(
    expressApp((app) =>
      app
        .engine('js', views.express())
        .set('view engine', 'js')
        .set('views', fileURLToPath(folder('site'))),
    ),
  )
  expect(await get('/?view=home')).toEqual([
    200,
    HTML,
    '<!DOCTYPE html><main title="locals">Hi Ada</main>',
  ])
  expect(await get('/?view=../outside')).toEqual([
    500,
    expect.anything(),
    expect.stringContaining('outside its folder'),
  ])
})

test("its View gives Express's render namespaces and cascades", async () => {
  const get = await serve(expressApp((app) => app.set('view', views.express().View)))
  expect(await get('/?view=nope&view=admin:home')).toEqual([200, HTML, '<!DOCTYPE html>admin home'])
  expect(await get('/?view=nope')).toEqual([
    500,
    expect.anything(),
    expect.stringContaining('Looked for'),
  ])
})

test('koa() adds ctx.render, whose context goes over ctx.state', async () => {
  const app = Object.assign(new Koa(), { silent: true })
  app.use(views.koa()).use((ctx) => {
    Object.assign(ctx.state, { site: 'state', user: 'nobody' })
    return ctx.render(ctx.query.view, { user: 'Ada', doctype: false })
  })
  const get = await serve(app)
  expect(await get('/?view=home')).toEqual([200, HTML, '<main title="state">Hi Ada</main>'])
  expect(await get('/?view=compiled')).toEqual([200, HTML, 'compiled'])
  expect((await get('/?view=broken'))[0]).toBe(500)
})
