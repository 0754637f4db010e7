<script setup lang="ts">
import { Combobox, Counter, Dialog, Greeter, searchFruit } from 'example-ui/vue'
import { ref } from 'vue'

const step = ref(1)
</script>

<template>
  <p><Counter step="2" /><!-- wrong --></p>
  <p><Greeter /><!-- wrong --></p>
  <p><Combobox v-model="step" :search="searchFruit" /><!-- wrong --></p>
  <Dialog open title="" @close="step++">
    <template #header><!-- wrong --></template>
  </Dialog>
</template>
