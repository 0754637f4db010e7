/** @jsxImportSource vdtree */
import { withState, type State } from 'vdtree'

interface Todo {
  id: number
  title: string
  done: boolean
}

const FILTERS = {
  All: () => true,
  Active: (todo: Todo) => !todo.done,
  Done: (todo: Todo) => todo.done,
}

const start = {
  todos: [
    { id: 1, title: 'Write it once', done: true },
    { id: 2, title: 'Double-click to edit', done: false },
  ],
  nextId: 3,
  draft: '',
  filter: 'All' as keyof typeof FILTERS,
}

/** The state is the title as it is being edited, or null. */
const Item = withState<string | null, { list: State<typeof start>; todo: Todo }>(
  null,
  (edit, { list, todo }) => {
    const own = (s: typeof start): Todo => s.todos.find(({ id }) => id === todo.id)!
    function save(): void {
      const title = edit.get()?.trim()
      if (title) list.mutate((s) => (own(s).title = title))
      edit.set(null)
    }
    function onkeydown({ key, isComposing }: KeyboardEvent): void {
      if (key === 'Enter' && !isComposing) save()
      if (key === 'Escape') edit.set(null)
    }
    return (
      <li class={['row', { done: todo.done }]}>
        <input type="checkbox" aria-label={todo.title} checked={list.bind((s) => own(s).done)} />
        {edit.get() === null ? (
          <span ondblclick={() => edit.set(todo.title)}>{todo.title}</span>
        ) : (
          <input
            autofocus
            aria-label="Title"
            value={edit.bind()}
            onblur={save}
            onkeydown={onkeydown}
          />
        )}
        <button
          class="quiet"
          aria-label={`Delete ${todo.title}`}
          onclick={() => list.mutate((s) => (s.todos = s.todos.filter((t) => t !== todo)))}
        >
          ×
        </button>
      </li>
    )
  },
)

export const TodoList = withState(start, (list) => {
  const { todos, filter } = list.get()
  function add(event: Event): void {
    event.preventDefault()
    list.mutate((s) => {
      if (s.draft.trim()) s.todos.push({ id: s.nextId++, title: s.draft.trim(), done: false })
      s.draft = ''
    })
  }
  return (
    <div class="stack todos">
      <form onsubmit={add}>
        <input
          aria-label="New todo"
          placeholder="What needs doing?"
          value={list.bind((s) => s.draft)}
        />
      </form>
      <ul>
        {todos.filter(FILTERS[filter]).map((todo) => (
          <Item key={todo.id} list={list} todo={todo} />
        ))}
      </ul>
      <div class="row">
        {(['All', 'Active', 'Done'] as const).map((name) => (
          <button
            aria-pressed={name === filter}
            onclick={() => list.mutate((s) => (s.filter = name))}
          >
            {name}
          </button>
        ))}
        <output>{todos.filter(FILTERS.Active).length} left</output>
      </div>
    </div>
  )
})
