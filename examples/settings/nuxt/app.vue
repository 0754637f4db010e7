<script setup lang="ts">
import { Theme, Toaster } from 'demo-ui/vue'
</script>

<template>
  <Theme>
    <main class="ui-page">
      <Toaster><NuxtPage /></Toaster>
    </main>
  </Theme>
</template>
