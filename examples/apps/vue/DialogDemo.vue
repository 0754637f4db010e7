<script setup lang="ts">
import { ref } from 'vue'
import { Dialog } from './ui'

const open = ref(false)
const saves = ref(0)
</script>

<template>
  <div class="row">
    <button @click="open = true">Rename…</button>
    <span>Saved {{ saves }} times</span>
    <Dialog :open title="Rename" @close="open = false">
      <label>Name <input /></label>
      <template #footer><button @click="(saves++, (open = false))">Save</button></template>
    </Dialog>
  </div>
</template>
