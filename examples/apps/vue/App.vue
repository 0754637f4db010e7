<script setup lang="ts">
import { planets } from '../../data'
import ComboboxDemo from './ComboboxDemo.vue'
import DialogDemo from './DialogDemo.vue'
import TabsDemo from './TabsDemo.vue'
import { Counter, DataTable, Greeter, StarRating, TodoList } from './ui'
</script>

<template>
  <h1>vdtree</h1>
  <Greeter name="Vue" />
  <DialogDemo />
  <TabsDemo />
  <ComboboxDemo />
  <Counter />
  <StarRating :value="3" />
  <TodoList />
  <DataTable v-bind="planets" />
</template>
