/** What an example of the gallery needs after its file, to show something. With none, it has no playground. */
export const USES: Record<string, string> = {
  Counter: 'export default <Counter step={1} />',
  Hello: 'export default <Hello />',
  Greeter: 'export default <Greeter name="Ada" />',
  StarRating: 'export default <StarRating value={3} />',
  ContactForm: 'export default <ContactForm />',
  Quadratic: 'export default <Quadratic />',
  Chart: "import { visits } from './data'\n\nexport default <Chart data={visits} />",
  TodoList: 'export default <TodoList />',
  Dialog: `import { withState } from 'vdtree'

export default withState(false, (open) => (
  <>
    <button onclick={() => open.set(true)}>Rename…</button>
    <Dialog open={open.get()} title="Rename" onClose={() => open.set(false)}>
      <input aria-label="Name" />
    </Dialog>
  </>
))`,
  Tabs: `export default (
  <Tabs initial="one">
    <TabList label="Steps">
      <Tab name="one">One</Tab>
      <Tab name="two">Two</Tab>
    </TabList>
    <TabPanel name="one">The first panel.</TabPanel>
    <TabPanel name="two">The second.</TabPanel>
  </Tabs>
)`,
  Combobox: `import { createState } from 'vdtree'
import { searchFruit } from './data'

export default <Combobox value={createState('')} search={searchFruit}>Fruit</Combobox>`,
  DataTable: "import { planets } from './data'\n\nexport default <DataTable {...planets} />",
  Waves: 'export default <Waves />',
}
