import { createComponent } from 'solid-js'
import { renderToString } from 'solid-js/web'
import { App } from './App.jsx'

export function print(view, renderId) {
  let failure
  const onError = (error) => (failure ??= { error })
  const html = renderToString(() => createComponent(App, { view, onError }), {
    renderId,
    noScripts: true,
  })
  if (failure) throw failure.error
  return html
}
