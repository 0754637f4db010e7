import type { Key, ReactNode } from 'react'

export interface ListProps<T> {
  items: T[]
  row(item: T): ReactNode
}

export function List<T extends { id: Key }>({ items, row }: ListProps<T>) {
  return (
    <ul className="kit-list">
      {items.map((item) => (
        <li key={item.id}>{row(item)}</li>
      ))}
    </ul>
  )
}
