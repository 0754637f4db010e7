<script setup lang="ts">
import { useCounter, useDouble, useTheme } from 'my-ui/vue'

const theme = useTheme()
const { count, add } = useCounter(useDouble(1))
</script>

<template>
  <button id="themed" @click="add">{{ theme }} {{ count }}</button>
</template>
