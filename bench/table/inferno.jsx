import { Component, linkEvent, render } from 'inferno'
import { ACTIONS, EMPTY, isSameRow, reduce } from './data.js'

function Row({ row, isSelected, table }) {
  return (
    <tr className={isSelected ? 'danger' : null}>
      <td className="id" $HasTextChildren>
        {row.id}
      </td>
      <td className="label">
        <a onClick={linkEvent(row.id, table.select)} $HasTextChildren>
          {row.label}
        </a>
      </td>
      <td className="remove">
        <a onClick={linkEvent(row.id, table.remove)}>
          <span className="icon" aria-hidden="true" />
        </a>
      </td>
      <td className="rest" />
    </tr>
  )
}

Row.defaultHooks = { onComponentShouldUpdate: (a, b) => !isSameRow(a, b) }

class Table extends Component {
  state = EMPTY
  dispatch = (action) => this.setState(reduce(this.state, action))
  select = (id) => this.dispatch({ type: 'select', id })
  remove = (id) => this.dispatch({ type: 'remove', id })

  render() {
    const { rows, selected } = this.state
    return (
      <div>
        {ACTIONS.map((type) => (
          <button key={type} id={type} onClick={() => this.dispatch({ type })} />
        ))}
        <table>
          <tbody $HasKeyedChildren>
            {rows.map((row) => (
              <Row key={row.id} row={row} isSelected={row.id === selected} table={this} />
            ))}
          </tbody>
        </table>
      </div>
    )
  }
}

render(<Table />, document.querySelector('main'))
