const WORDS = [
  ['quiet', 'brisk', 'round', 'plain', 'witty', 'sturdy', 'tiny'],
  ['amber', 'teal', 'olive', 'coral', 'slate'],
  ['kettle', 'ladder', 'violin', 'pebble', 'lantern', 'saddle'],
]
let nextId = 1

/** The same rows for every app, since each makes the same calls. */
export function buildRows(count) {
  return Array.from({ length: count }, () => {
    const id = nextId++
    return { id, label: WORDS.map((words) => words[id % words.length]).join(' ') }
  })
}

export const EMPTY = { rows: [], selected: 0 }

/** The state after an action, for the apps whose state is immutable. */
export function reduce({ rows, selected }, { type, id }) {
  switch (type) {
    case 'create':
      return { rows: buildRows(1000), selected: 0 }
    case 'createMany':
      return { rows: buildRows(10_000), selected: 0 }
    case 'append':
      return { rows: rows.concat(buildRows(1000)), selected }
    case 'update':
      return {
        rows: rows.map((row, index) =>
          index % 10 ? row : { id: row.id, label: `${row.label} !` },
        ),
        selected,
      }
    case 'swap':
      return { rows: rows.with(1, rows[998]).with(998, rows[1]), selected }
    case 'remove':
      return { rows: rows.filter((row) => row.id !== id), selected }
    case 'select':
      return { rows, selected: id }
    case 'clear':
      return EMPTY
  }
}

export const ACTIONS = ['create', 'createMany', 'append', 'update', 'swap', 'clear']

/** Whether a row's props would show the same. Every app that memoises its rows uses this. */
export const isSameRow = (a, b) => a.row === b.row && a.isSelected === b.isSelected
