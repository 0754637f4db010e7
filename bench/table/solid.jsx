// As Solid's own entry in js-framework-benchmark is made: a signal for each label, and a selector.
import { batch, createSelector, createSignal, For } from 'solid-js'
import { render } from 'solid-js/web'
import { ACTIONS, buildRows } from './data.js'

const build = (count) =>
  buildRows(count).map(({ id, label: first }) => {
    const [label, setLabel] = createSignal(first)
    return { id, label, setLabel }
  })

function Table() {
  const [rows, setRows] = createSignal([])
  const [selected, select] = createSignal(0)
  const isSelected = createSelector(selected)
  const remove = (id) => setRows(rows().filter((row) => row.id !== id))
  const actions = {
    create: () => setRows(build(1000)),
    createMany: () => setRows(build(10_000)),
    append: () => setRows(rows().concat(build(1000))),
    update() {
      for (let index = 0; index < rows().length; index += 10)
        rows()[index].setLabel((label) => `${label} !`)
    },
    swap: () => setRows(rows().with(1, rows()[998]).with(998, rows()[1])),
    clear: () => setRows([]),
  }
  return (
    <div>
      {ACTIONS.map((type) => (
        <button id={type} onClick={() => batch(actions[type])} />
      ))}
      <table>
        <tbody>
          <For each={rows()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? 'danger' : undefined}>
                <td class="id" textContent={id} />
                <td class="label">
                  <a onClick={[select, id]} textContent={label()} />
                </td>
                <td class="remove">
                  <a onClick={[remove, id]}>
                    <span class="icon" aria-hidden="true" />
                  </a>
                </td>
                <td class="rest" />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  )
}

render(Table, document.querySelector('main'))
