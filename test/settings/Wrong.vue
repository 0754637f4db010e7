<script setup lang="ts">
import { Button, Checkbox, Table, TextField } from 'demo-ui/vue'

const text = ref('')
</script>

<template>
  <Button tone="loud" /><!-- wrong -->
  <TextField name="name" /><!-- wrong -->
  <Checkbox v-model="text" /><!-- wrong -->
  <Table caption="a" :rows="[{ id: 1 }]">
    <template #actions="row">{{ row.name }}</template><!-- wrong -->
  </Table>
</template>
