import { useState, type Child } from 'vdtree'
import './table.css'

interface Identified {
  id: string | number
}

export interface Column<Row> {
  key: keyof Row & string
  header: string
}

export interface TableProps<Row> {
  caption: string
  rows?: readonly Row[]
  columns?: readonly Column<NoInfer<Row>>[]
  /** Fills a last column, as for buttons. */
  actions?(row: Row): Child
}

/** A table whose columns sort it. */
export function Table<Row extends Identified>({
  caption,
  rows = [],
  columns = [],
  actions,
}: TableProps<Row>) {
  const [order, setOrder] = useState<{ key: keyof Row; sign: 1 | -1 }>()
  const sorted = order
    ? rows.toSorted(
        (a, b) =>
          order.sign * `${a[order.key]}`.localeCompare(`${b[order.key]}`, 'en', { numeric: true }),
      )
    : rows
  return (
    <table class="ui-table">
      <caption>{caption}</caption>
      <thead>
        <tr>
          {columns.map(({ key, header }) => {
            const sign = order?.key === key ? order.sign : undefined
            return (
              <th key={key} scope="col" aria-sort={sign && (sign > 0 ? 'ascending' : 'descending')}>
                <button type="button" onclick={() => setOrder({ key, sign: sign === 1 ? -1 : 1 })}>
                  {header}
                </button>
              </th>
            )
          })}
          {actions && <td />}
        </tr>
      </thead>
      <tbody>
        {sorted.map((row) => (
          <tr key={row.id}>
            {columns.map(({ key }) => (
              <td key={key}>{`${row[key]}`}</td>
            ))}
            {actions && <td class="ui-row-actions">{actions(row)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
