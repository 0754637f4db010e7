import {
  Combobox,
  Counter,
  DataTable,
  Dialog,
  Greeter,
  planets,
  searchFruit,
  StarRating,
  Tab,
  TabList,
  TabPanel,
  Tabs,
} from 'example-ui/react'
import { useState } from 'react'

export function App() {
  const [open, setOpen] = useState(false)
  const [saves, setSaves] = useState(0)
  const [likes, setLikes] = useState(0)
  const [fruit, setFruit] = useState('')
  const [stars, setStars] = useState(3)
  const save = <button onClick={() => (setSaves(saves + 1), setOpen(false))}>Save</button>
  return (
    <>
      <h1>Library</h1>
      <Greeter name="Ada" />
      <button onClick={() => setOpen(true)}>Rename…</button>
      <span>Saved {saves} times</span>
      <Dialog open={open} title="Rename" onClose={() => setOpen(false)} footer={save}>
        <label>
          Name <input />
        </label>
      </Dialog>
      <Tabs initial="about">
        <TabList label="Project">
          <Tab name="about">About</Tab>
          <Tab name="likes">Likes</Tab>
        </TabList>
        <TabPanel name="about">Text</TabPanel>
        <TabPanel name="likes">
          <button onClick={() => setLikes(likes + 1)}>{likes} likes</button>
        </TabPanel>
      </Tabs>
      <Combobox value={fruit} onValueChange={setFruit} search={searchFruit}>
        Fruit
      </Combobox>
      <span>Value: {fruit}</span>
      <Counter step={2} />
      <StarRating value={stars} onValueChange={(next) => setStars(Math.min(next, 4))} />
      <span>{stars} stars</span>
      <DataTable {...planets} />
    </>
  )
}
