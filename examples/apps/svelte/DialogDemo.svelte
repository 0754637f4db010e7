<script lang="ts">
  import { Dialog } from './ui'

  let open = $state(false)
  let saves = $state(0)
</script>

<div class="row">
  <button onclick={() => (open = true)}>Rename…</button>
  <span>Saved {saves} times</span>
  <Dialog {open} title="Rename" onClose={() => (open = false)}>
    <label>Name <input /></label>
    {#snippet footer()}
      <button onclick={() => (saves++, (open = false))}>Save</button>
    {/snippet}
  </Dialog>
</div>
