import { ACTIONS, buildRows } from './data.js'

const main = document.querySelector('main')
main.innerHTML = `<div>${ACTIONS.map((id) => `<button id="${id}"></button>`).join('')}<table><tbody></tbody></table></div>`
const body = main.querySelector('tbody')
const template = document.createElement('tr')
template.innerHTML =
  '<td class="id"> </td><td class="label"><a> </a></td><td class="remove"><a><span class="icon" aria-hidden="true"></span></a></td><td class="rest"></td>'
const labelOf = (tr) => tr.firstChild.nextSibling.firstChild.firstChild
let selected

function add(count) {
  for (const { id, label } of buildRows(count)) {
    const tr = template.cloneNode(true)
    tr.firstChild.firstChild.data = id
    labelOf(tr).data = label
    body.appendChild(tr)
  }
}

const actions = {
  clear: () => (body.textContent = ''),
  create: () => (actions.clear(), add(1000)),
  createMany: () => (actions.clear(), add(10_000)),
  append: () => add(1000),
  update() {
    for (let index = 0, rows = body.children; index < rows.length; index += 10)
      labelOf(rows[index]).data += ' !'
  },
  swap() {
    const { 1: first, 998: second, 999: after } = body.children
    body.insertBefore(second, first)
    body.insertBefore(first, after)
  },
}

main.onclick = ({ target }) => {
  if (target.id) return void actions[target.id]()
  const tr = target.closest('tr')
  if (target.closest('.remove')) return tr.remove()
  selected?.removeAttribute('class')
  selected = tr
  tr.className = 'danger'
}
