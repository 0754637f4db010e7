<script lang="ts">
  import { Button, Dialog, Table } from 'demo-ui/svelte'
  import { columns, projects, type Project } from '../../../data'

  let rows = $state(projects)
  let chosen = $state<Project>()
  let dialog: Dialog

  function ask(project: Project): void {
    chosen = project
    dialog.open()
  }

  function leave(): void {
    rows = rows.filter((row) => row !== chosen)
    dialog.close()
  }
</script>

<Table caption="Your projects" {rows} {columns}>
  {#snippet actions(row)}
    <Button aria-label="Leave {row.name}" onclick={() => ask(row)}>Leave</Button>
  {/snippet}
</Table>
<Dialog bind:this={dialog} heading="Leave this project?">
  You will lose access to {chosen?.name}.
  {#snippet footer()}
    <Button onclick={() => dialog.close()}>Stay</Button>
    <Button tone="danger" onclick={leave}>Leave</Button>
  {/snippet}
</Dialog>
