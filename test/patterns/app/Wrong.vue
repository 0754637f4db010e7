<script setup lang="ts">
import { Button, Camel, Check, Panel, Pick, Steps, useTheme } from 'my-ui/vue'
import { ref, useTemplateRef } from 'vue'
import { users } from './log'

const panel = useTemplateRef('panel')
const text = ref('')
const theme = useTheme()
</script>

<template>
  <p><Pick :items="users" @pick="(user) => user.email" /><!-- wrong --></p>
  <Pick :items="users">
    <template #row="user">{{ user.email }}<!-- wrong --></template>
  </Pick>
  <p><Camel id="a" /><!-- wrong --></p>
  <p><Button type="link" /><!-- wrong --></p>
  <p><Check v-model="text" /><!-- wrong --></p>
  <p><Steps.Item step="1" /><!-- wrong --></p>
  <Panel ref="panel" />
  <p><button @click="panel?.open(1)" /><!-- wrong --></p>
  <p>{{ theme.toFixed() }}<!-- wrong --></p>
</template>
