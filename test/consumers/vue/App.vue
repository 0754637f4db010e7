<script setup lang="ts">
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
} from 'example-ui/vue'
import { ref } from 'vue'

const open = ref(false)
const saves = ref(0)
const likes = ref(0)
const fruit = ref('')
const stars = ref(3)
</script>

<template>
  <h1>Library</h1>
  <Greeter name="Ada" />
  <button @click="open = true">Rename…</button>
  <span>Saved {{ saves }} times</span>
  <Dialog :open title="Rename" @close="open = false">
    <label>Name <input /></label>
    <template #footer><button @click="(saves++, (open = false))">Save</button></template>
  </Dialog>
  <Tabs initial="about">
    <TabList label="Project">
      <Tab name="about">About</Tab>
      <Tab name="likes">Likes</Tab>
    </TabList>
    <TabPanel name="about">Text</TabPanel>
    <TabPanel name="likes"
      ><button @click="likes++">{{ likes }} likes</button></TabPanel
    >
  </Tabs>
  <Combobox v-model="fruit" :search="searchFruit">Fruit</Combobox>
  <span>Value: {{ fruit }}</span>
  <Counter :step="2" />
  <StarRating :value="stars" @update:value="(next) => (stars = Math.min(next, 4))" />
  <span>{{ stars }} stars</span>
  <DataTable v-bind="planets" />
</template>
