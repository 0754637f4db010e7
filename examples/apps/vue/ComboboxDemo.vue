<script setup lang="ts">
import { ref } from 'vue'
import { searchFruit } from '../../data'
import { Combobox } from './ui'

const fruit = ref('')
</script>

<template>
  <div>
    <Combobox v-model="fruit" :search="searchFruit"><b>Fruit</b></Combobox>
    <span>Value: {{ fruit }}</span>
  </div>
</template>
