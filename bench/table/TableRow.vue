<script setup>
defineProps(['row', 'isSelected', 'dispatch'])
</script>

<template>
  <tr :class="isSelected ? 'danger' : undefined">
    <td class="id">{{ row.id }}</td>
    <td class="label">
      <a @click="dispatch({ type: 'select', id: row.id })">{{ row.label }}</a>
    </td>
    <td class="remove">
      <a @click="dispatch({ type: 'remove', id: row.id })"
        ><span class="icon" aria-hidden="true"
      /></a>
    </td>
    <td class="rest" />
  </tr>
</template>
