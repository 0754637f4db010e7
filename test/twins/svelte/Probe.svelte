<script>
  import { onMount } from 'svelte'

  const { id, seen } = $props()
  let element
  onMount(() => (seen.at(id, element), () => seen.log(id, 'gone')))
</script>

<u bind:this={element}></u>
