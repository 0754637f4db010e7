import { planets, searchFruit } from 'example-ui/element'

/** @template T @param {T | null} element */
const found = (element) => /** @type {T} */ (element)
/** @param {string} id */
const byId = (id) => found(document.getElementById(id))

const dialog = found(document.querySelector('example-ui-dialog'))
let saves = 0
byId('rename').onclick = () => (dialog.open = true)
dialog.addEventListener('close', () => (dialog.open = false))
byId('save').onclick = () => {
  byId('saves').textContent = `Saved ${++saves} times`
  dialog.open = false
}

let likes = 0
byId('like').onclick = () => (byId('like').textContent = `${++likes} likes`)

const combobox = found(document.querySelector('example-ui-combobox'))
combobox.search = searchFruit
combobox.addEventListener('value-change', ({ detail }) => {
  byId('fruit').textContent = `Value: ${detail.trim()}`
})

const rating = found(document.querySelector('example-ui-star-rating'))
rating.addEventListener('value-change', ({ detail }) => {
  byId('stars').textContent = `${(rating.value = Math.min(detail, 4))} stars`
})

Object.assign(found(document.querySelector('example-ui-data-table')), planets)
