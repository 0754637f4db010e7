/** @jsxImportSource vdtree */
import { memo, useState } from 'vdtree'

type Row = { id: number } & Record<string, string | number>

export interface DataTableProps {
  caption: string
  columns: string[]
  rows: Row[]
}

const order = new Intl.Collator('en', { numeric: true })

function compare(a: Row[string] = '', b: Row[string] = ''): number {
  return typeof a === 'number' && typeof b === 'number' ? a - b : order.compare(`${a}`, `${b}`)
}

/** Its checkbox is unbound: it stays ticked through a sort because the row's key keeps its node. */
const TableRow = memo(({ row, columns }: { row: Row; columns: string[] }) => (
  <tr>
    <td>
      <input type="checkbox" aria-label={`Select ${row[columns[0]!]}`} />
    </td>
    {columns.map((column) => (
      <td>{row[column]}</td>
    ))}
  </tr>
))

export function DataTable({ caption, columns, rows }: DataTableProps) {
  const [sort, setSort] = useState({ by: '', sign: 1 })
  const sorted = [...rows].sort((a, b) => sort.sign * compare(a[sort.by], b[sort.by]))
  return (
    <table>
      <caption>{caption}</caption>
      <thead>
        <tr>
          <td />
          {columns.map((by) => (
            <th
              scope="col"
              aria-sort={by === sort.by ? (sort.sign > 0 ? 'ascending' : 'descending') : null}
            >
              <button
                class="quiet"
                onclick={() => setSort({ by, sign: by === sort.by ? -sort.sign : 1 })}
              >
                {by}
              </button>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {sorted.map((row) => (
          <TableRow key={row.id} row={row} columns={columns} />
        ))}
      </tbody>
    </table>
  )
}
