<script lang="ts">
  import { Tab, TabList, TabPanel, Tabs } from './ui'

  let likes = $state(0)
</script>

<div>
  <Tabs initial="about">
    <TabList label="Project">
      <Tab name="about">About</Tab>
      <Tab name="likes">Likes</Tab>
    </TabList>
    <TabPanel name="about">These panels are Svelte's.</TabPanel>
    <TabPanel name="likes"><button onclick={() => likes++}>{likes} likes</button></TabPanel>
  </Tabs>
</div>
