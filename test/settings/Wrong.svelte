<script lang="ts">
  import { Button, Checkbox, Table, TextField } from 'demo-ui/svelte'

  let text = $state('')
</script>

<Button tone="loud" /><!-- wrong -->
<TextField name="name" /><!-- wrong -->
<Checkbox bind:checked={text} /><!-- wrong -->
<Table caption="a" rows={[{ id: 1 }]}>
  {#snippet actions(row)}{row.name}{/snippet}<!-- wrong -->
</Table>
