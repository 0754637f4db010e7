<script setup lang="ts">
import { Button, Dialog, Table } from 'demo-ui/vue'
import { columns, projects, type Project } from '../../data'

const rows = ref(projects)
const chosen = ref<Project>()
const dialog = useTemplateRef('dialog')

function ask(project: Project): void {
  chosen.value = project
  dialog.value?.open()
}

function leave(): void {
  rows.value = rows.value.filter((row) => row !== chosen.value)
  dialog.value?.close()
}
</script>

<template>
  <Table caption="Your projects" :rows :columns>
    <template #actions="row">
      <Button :aria-label="`Leave ${row.name}`" @click="ask(row)">Leave</Button>
    </template>
  </Table>
  <Dialog ref="dialog" heading="Leave this project?">
    You will lose access to {{ chosen?.name }}.
    <template #footer>
      <Button @click="dialog?.close()">Stay</Button>
      <Button tone="danger" @click="leave">Leave</Button>
    </template>
  </Dialog>
</template>
