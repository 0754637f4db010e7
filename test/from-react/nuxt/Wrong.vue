<script setup lang="ts">
import { Button, Dialog, List, Slider } from 'kit/vue'

const text = ref('')
</script>

<!-- prettier-ignore -->
<template>
  <Button variant="outline" class="a" @keydown="(event) => event.key.trim()" />
  <Button variant="loud" /> <!-- wrong -->
  <Button @click="(event) => event.nativeEvent" /> <!-- wrong -->
  <Dialog v-model:open="text" /> <!-- wrong -->
  <Slider :step="text" /> <!-- wrong -->
  <List :items="[{ id: 1 }]"><template #row="item">{{ item.name }}</template></List> <!-- wrong -->
</template>
