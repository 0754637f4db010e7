import { useState, withState } from 'vdtree'
import { Combobox, Dialog, Tab, TabList, TabPanel, Tabs } from '../../components'
import { searchFruit } from '../../data'

export function DialogDemo() {
  const [open, setOpen] = useState(false)
  const [saves, setSaves] = useState(0)
  const close = (): void => setOpen(false)
  return (
    <div class="row">
      <button onclick={() => setOpen(true)}>Rename…</button>
      <span>Saved {saves} times</span>
      <Dialog
        open={open}
        title="Rename"
        onClose={close}
        footer={<button onclick={() => (setSaves(saves + 1), close())}>Save</button>}
      >
        <label>
          Name <input />
        </label>
      </Dialog>
    </div>
  )
}

export function TabsDemo() {
  const [likes, setLikes] = useState(0)
  return (
    <div>
      <Tabs initial="about">
        <TabList label="Project">
          <Tab name="about">About</Tab>
          <Tab name="likes">Likes</Tab>
        </TabList>
        <TabPanel name="about">These panels are plain trees.</TabPanel>
        <TabPanel name="likes">
          <button onclick={() => setLikes(likes + 1)}>{likes} likes</button>
        </TabPanel>
      </Tabs>
    </div>
  )
}

export const ComboboxDemo = withState('', (fruit) => (
  <div>
    <Combobox value={fruit} search={searchFruit}>
      <b>Fruit</b>
    </Combobox>
    <span>Value: {fruit.get()}</span>
  </div>
))
