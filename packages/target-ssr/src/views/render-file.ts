import { pathToFileURL } from 'node:url'
import { describe, fail, rootChild } from 'vdtree/target'
import { printAsync } from '../stream/stream'

/** What a view gets as its props. */
export interface ViewContext {
  /** Another doctype, such as `<!DOCTYPE svg>`, or a falsy value for none. */
  doctype?: string | boolean | null
  [name: string]: unknown
}

async function loadView(file: string): Promise<unknown> {
  let view: unknown
  try {
    view = await import(/* @vite-ignore */ /* webpackIgnore: true */ pathToFileURL(file).href)
  } catch (cause) {
    throw new Error(`vdtree: the view ${file} failed to load: ${(cause as Error)?.message}`, {
      cause,
    })
  }
  // A default export that was compiled to CommonJS is one level further down.
  for (let level = 0; level < 2 && typeof view === 'object'; level++)
    view = (view as { default?: unknown } | null)?.default
  return typeof view === 'function'
    ? view
    : fail(`the view ${file} must export a function, as its default export or as module.exports`)
}

function doctypeOf(context: ViewContext): string {
  const doctype = 'doctype' in context ? context.doctype : true
  if (!doctype) return ''
  if (doctype === true) return '<!DOCTYPE html>'
  // A context often holds request data, which must not become markup.
  const isDeclaration =
    typeof doctype === 'string' && /^(<(!doctype|\?xml) [^<>]*>\s*)+$/i.test(doctype)
  return isDeclaration
    ? doctype
    : fail(`doctype must look like <!DOCTYPE html>, but is ${describe(doctype)}`)
}

export async function renderFile(file: string, context: ViewContext): Promise<string> {
  const doctype = doctypeOf(context)
  return (
    doctype +
    (await printAsync(rootChild(await loadView(file), context), { id: 'view', omitsMarks: true }))
  )
}
