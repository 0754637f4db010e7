<script lang="ts">
  import { Box } from 'my-ui/svelte'
  import type { HTMLAttributes } from 'svelte/elements'

  const props: HTMLAttributes<HTMLDivElement> = $props()
</script>

<Box {...props} />
