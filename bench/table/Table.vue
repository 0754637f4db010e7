<script setup>
import { shallowRef } from 'vue'
import { ACTIONS, EMPTY, reduce } from './data.js'
import TableRow from './TableRow.vue'

const state = shallowRef(EMPTY)
const dispatch = (action) => (state.value = reduce(state.value, action))
</script>

<template>
  <div>
    <button v-for="type in ACTIONS" :id="type" :key="type" @click="dispatch({ type })" />
    <table>
      <tbody>
        <TableRow
          v-for="row in state.rows"
          :key="row.id"
          :row
          :is-selected="row.id === state.selected"
          :dispatch
        />
      </tbody>
    </table>
  </div>
</template>
