/** @jsxImportSource react */
import { App } from '../../react/App'
import { Tab, TabList, TabPanel, Tabs } from '../../react/ui'
import Quadratic from './quadratic'

// This and `App` are server components. The converted ones come from 'use client' modules.
export default function Page() {
  return (
    <>
      <App />
      <Tabs initial="solver">
        <TabList label="Tools">
          <Tab name="solver">Solver</Tab>
        </TabList>
        <TabPanel name="solver">
          <p>From the server:</p>
          <Quadratic />
        </TabPanel>
      </Tabs>
    </>
  )
}
