/** @jsxImportSource react */
'use client'

import { useState } from 'react'
import { createState } from 'vdtree'
import { useSharedState } from 'vdtree-react'
import { searchFruit } from '../../data'
import { Combobox, Dialog, Tab, TabList, TabPanel, Tabs } from './ui'

export function DialogDemo() {
  const [open, setOpen] = useState(false)
  const [saves, setSaves] = useState(0)
  const close = (): void => setOpen(false)
  return (
    <div className="row">
      <button onClick={() => setOpen(true)}>Rename…</button>
      <span>Saved {saves} times</span>
      <Dialog
        open={open}
        title="Rename"
        onClose={close}
        footer={<button onClick={() => (setSaves(saves + 1), close())}>Save</button>}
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
        <TabPanel name="about">These panels are React's.</TabPanel>
        <TabPanel name="likes">
          <button onClick={() => setLikes(likes + 1)}>{likes} likes</button>
        </TabPanel>
      </Tabs>
    </div>
  )
}

export function ComboboxDemo() {
  const [fruit] = useState(() => createState(''))
  return (
    <div>
      <Combobox value={fruit} search={searchFruit}>
        <b>Fruit</b>
      </Combobox>
      <span>Value: {useSharedState(fruit)}</span>
    </div>
  )
}
