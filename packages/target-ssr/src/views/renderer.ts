import { fail } from 'vdtree/target'
import { findView, isInside, toFolder, type Folders } from './find'
import { renderFile, type ViewContext } from './render-file'

export interface RendererOptions {
  /** The folder of the views. */
  path: string | URL
  /** More folders. `admin:home` is the view `home` in the folder named `admin`. */
  namespaces?: Record<string, string | URL>
}

type Names = string | readonly string[]
type Callback = (error: unknown, html?: string) => void

/** An Express view engine. */
export interface ExpressEngine {
  (file: string, context: object, callback: Callback): void
  /** For `app.set('view', …)`, which also lets `res.render` take namespaces and cascades. */
  View: new (names: Names) => { path: string; render(context: object, callback: Callback): void }
}

/** What the Koa middleware needs of a context, and what it adds. */
export interface KoaContext {
  state: object
  type: string
  body: unknown
  render?(names: Names, context?: ViewContext): Promise<void>
}

export interface Renderer {
  /** The HTML of a view, or of the first in a list that exists. */
  render(names: Names, context?: ViewContext): Promise<string>
  express(): ExpressEngine
  /** Middleware that adds `ctx.render`, whose context is merged over `ctx.state`. */
  koa(): (ctx: KoaContext, next: () => Promise<unknown>) => Promise<unknown>
}

function answer(html: Promise<string>, callback: Callback): void {
  // Express takes a falsy error for a success.
  html.then(
    (text) => callback(null, text),
    (error: unknown) => callback(error || new Error(`a view threw ${error}`)),
  )
}

/**
 * Renders views: modules that export a function of the context.
 *
 * @example
 * const views = createRenderer({ path: 'views', namespaces: { admin: 'admin/views' } })
 * const html = await views.render(['admin:home', 'home'], { user })
 */
export function createRenderer(options: RendererOptions): Renderer {
  const folders: Folders = new Map(
    Object.entries({ ...options?.namespaces, '': options?.path }).map(([name, path]) => [
      name,
      toFolder(path),
    ]),
  )

  async function render(names: Names, context: ViewContext = {}): Promise<string> {
    return renderFile(await findView(Array.isArray(names) ? names : [names], folders), context)
  }

  /** Express finds the file itself, and lets a name climb out of its folder. */
  async function renderFound(file: string, context: object): Promise<string> {
    if (![...folders.values()].some((folder) => isInside(folder, file)))
      fail(`the view ${file} is outside its folder`)
    return renderFile(file, context as ViewContext)
  }

  class View {
    /** Express takes a view without a path for a missing one. */
    readonly path: string

    constructor(private readonly names: Names) {
      this.path = `${names}` || '?'
    }

    render(context: object, callback: Callback): void {
      answer(render(this.names, context as ViewContext), callback)
    }
  }

  return {
    render,
    express: () =>
      Object.assign(
        (file: string, context: object, callback: Callback) =>
          answer(renderFound(file, context), callback),
        { View },
      ),
    koa: () => (ctx, next) => {
      ctx.render = async (names, context) => {
        const html = await render(names, { ...ctx.state, ...context })
        ctx.type ||= 'html'
        ctx.body = html
      }
      return next()
    },
  }
}
