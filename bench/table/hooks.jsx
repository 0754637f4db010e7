// The table with hooks and memo: one source for vdtree, React and Preact. `library` is an alias.
import { memo, useReducer } from 'library'
import { ACTIONS, EMPTY, isSameRow, reduce } from './data.js'

export const Row = memo(
  ({ row, isSelected, dispatch }) => (
    <tr className={isSelected ? 'danger' : undefined}>
      <td className="id">{row.id}</td>
      <td className="label">
        <a onClick={() => dispatch({ type: 'select', id: row.id })}>{row.label}</a>
      </td>
      <td className="remove">
        <a onClick={() => dispatch({ type: 'remove', id: row.id })}>
          <span className="icon" aria-hidden="true" />
        </a>
      </td>
      <td className="rest" />
    </tr>
  ),
  isSameRow,
)

export function Table() {
  const [{ rows, selected }, dispatch] = useReducer(reduce, EMPTY)
  return (
    <div>
      {ACTIONS.map((type) => (
        <button key={type} id={type} onClick={() => dispatch({ type })} />
      ))}
      <table>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} row={row} isSelected={row.id === selected} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
    </div>
  )
}
