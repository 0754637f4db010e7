<script setup lang="ts">
import { Button, Tone } from 'demo-ui/vue'
</script>

<template>
  <div class="ui-row">
    <h1>Help</h1>
    <Button as="a" href="/" :tone="Tone.Primary">Back</Button>
  </div>
</template>
