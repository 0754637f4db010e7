// Runs in the page.
import { hydrate, renderToDom } from 'vdtree-dom'
import { toHtmlString } from 'vdtree-ssr'

const Row = ({ id }) => (
  <li class="row">
    <a onclick={() => id}>Row {id}</a>
  </li>
)
const list = (ids) => (
  <ul>
    {ids.map((id) => (
      <Row key={id} id={id} />
    ))}
  </ul>
)
const main = Object.assign(document.querySelector('main'), { hidden: true })

function shuffled(ids) {
  let seed = 1
  return ids
    .map((id) => [(seed = (seed * 48271) % 2147483647), id])
    .sort(([a], [b]) => a - b)
    .map(([, id]) => id)
}

function reorder(ids, next) {
  const root = renderToDom(list(ids), main)
  return () => (root.update(list(next)), root)
}

/** Each prepares for some ids, and returns the work to time. */
const CASES = {
  rendering: (ids) => () => renderToDom(list(ids), main),
  reversing: (ids) => reorder(ids, ids.toReversed()),
  shuffling: (ids) => reorder(ids, shuffled(ids)),
  hydrating: (ids) => ((main.innerHTML = toHtmlString(list(ids))), () => hydrate(list(ids), main)),
  serialising: (ids) => () => {
    const html = toHtmlString(list(ids))
    // Searching joins the string's pieces.
    return html.includes('\0') || html
  },
}

let kept

window.scaling = {
  names: Object.keys(CASES),
  run(name, count) {
    const work = CASES[name]([...Array(count).keys()])
    const start = performance.now()
    kept = work()
    return performance.now() - start
  },
  reset() {
    kept?.unmount?.()
    kept = undefined
  },
}
