// A page of the example design system's components, as a consumer writes it. `h` is the host's.

const COLUMNS = [
  { key: 'name', header: 'Name' },
  { key: 'role', header: 'Role' },
  { key: 'turn', header: 'Seen' },
]

export function page(h, { Button, Checkbox, Table, TextField }, turn) {
  const rows = Array.from({ length: 200 }, (_, id) => ({
    id,
    name: `Person ${id}`,
    role: id % 3 ? 'Member' : 'Owner',
    turn: id % 10 ? 0 : turn,
  }))
  const fields = rows.slice(0, 50).flatMap(({ id, name, turn }) => [
    h(TextField, {
      key: `text ${id}`,
      label: name,
      name: `name${id}`,
      error: turn % 2 ? 'Required' : undefined,
    }),
    h(Checkbox, { key: `box ${id}`, name: `news${id}` }, 'News'),
    h(Button, { key: `button ${id}`, tone: 'primary' }, 'Save'),
  ])
  return h('div', null, [
    h(Table, { key: 'table', caption: 'People', rows, columns: COLUMNS }),
    ...fields,
  ])
}
