/** @jsxImportSource react */
import { planets } from '../../data'
import { ComboboxDemo, DialogDemo, TabsDemo } from './demos'
import { Counter, DataTable, Greeter, StarRating, TodoList } from './ui'

export function App() {
  return (
    <>
      <h1>vdtree</h1>
      <Greeter name="React" />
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
