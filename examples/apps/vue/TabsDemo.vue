<script setup lang="ts">
import { ref } from 'vue'
import { Tab, TabList, TabPanel, Tabs } from './ui'

const likes = ref(0)
</script>

<template>
  <div>
    <Tabs initial="about">
      <TabList label="Project">
        <Tab name="about">About</Tab>
        <Tab name="likes">Likes</Tab>
      </TabList>
      <TabPanel name="about">These panels are Vue's.</TabPanel>
      <TabPanel name="likes"
        ><button @click="likes++">{{ likes }} likes</button></TabPanel
      >
    </Tabs>
  </div>
</template>
