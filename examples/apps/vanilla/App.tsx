import { Counter, DataTable, Greeter, StarRating, TodoList } from '../../components'
import { planets } from '../../data'
import { ComboboxDemo, DialogDemo, TabsDemo } from './demos'

export function App() {
  return (
    <>
      <h1>vdtree</h1>
      <Greeter name="vanilla JS" />
      <DialogDemo />
      <TabsDemo />
      <ComboboxDemo />
      <Counter />
      <StarRating value={3} />
      <TodoList />
      <DataTable {...planets} />
    </>
  )
}
